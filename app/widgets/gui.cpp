#include "widgets/gui.hpp"

#include "widgets/imgui_types.hpp"

#include <utility>

namespace viewlab {
namespace {

void applyTheme(const Palette& palette) {
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = style.ItemSpacing = {0, 0};
    style.WindowMinSize = {1, 1};
    style.WindowBorderSize = 0;
    style.FrameRounding = 5;
    style.PopupRounding = 7;
    style.ScrollbarSize = 9;
    style.GrabMinSize = 12;
    style.AntiAliasedLinesUseTex = false; // that texture is made for one pixel to a unit
    const auto set = [&](ImGuiCol role, const Colour& colour) { style.Colors[role] = toImGui(colour); };
    set(ImGuiCol_Text, palette.ink);
#if IMGUI_VERSION_NUM >= 19200
    set(ImGuiCol_InputTextCursor, palette.ink);
#endif
    set(ImGuiCol_PopupBg, palette.card);
    set(ImGuiCol_Border, palette.faint);
    set(ImGuiCol_FrameBg, palette.field);
    set(ImGuiCol_TextSelectedBg, faded(palette[MatrixKind::View], 0.3));
    set(ImGuiCol_ScrollbarBg, Colour(0));
    set(ImGuiCol_NavHighlight, Colour(0));
    set(ImGuiCol_ScrollbarGrab, palette.faint);
    set(ImGuiCol_ScrollbarGrabHovered, palette.quiet);
    set(ImGuiCol_ScrollbarGrabActive, palette.quiet);
}

} // namespace

void Gui::beginPass(const std::optional<KeyPress>& key, std::string typedText) {
    beginDrawing();
    applyTheme(palette);
    places.clear();
    targets.clear();
    wantsAnotherPass = false;
    layers_ = 0;
    for (auto& [name, area] : scrolling_)
        area.isShown = false;
    hint_.clear();
    cursor = Cursor::Arrow;
    pointerTaken_ = false;
    frameDue_ = HUGE_VAL;
    key_ = key;
    typed = std::move(typedText);
    caret.reset();
    if (key || !typed.empty() || pointerIsDown())
        pointerAtLastInput_ = pointer();
    if (typing && !std::exchange(typing->seen, false))
        typing.reset();
    keyIsTaken_ = focus.beginPass(key, isTyping());
    const bool wasDragged = dragged_;
    if (!pointerIsDown())
        draggedBox_.reset();
    for (int button = 0; button < 3; ++button) {
        if (ImGui::IsMouseClicked(button)) {
            dragged_ = false;
            scrolledByFinger_ = 0;
            focus.hide();
        }
        dragged_ = dragged_ || ImGui::IsMouseDragging(button, byFinger ? 8 : 4);
    }
    const Vec2 travel = glm::abs(pointer() - fromImGui(ImGui::GetIO().MouseClickedPos[0]));
    dragBeginsUpright_ = dragged_ && !wasDragged && ImGui::IsMouseDown(ImGuiMouseButton_Left) && travel.y > travel.x;
}

void Gui::endPass() {
    typeInNextField = false;
    wantsAnotherPass |= std::exchange(editorHasKeys_, caret.has_value()) != caret.has_value();
    std::erase_if(scrolling_, [&](const auto& area) { return isSeen && !area.second.isShown; });
    if (ImGui::GetMouseCursor() == ImGuiMouseCursor_TextInput)
        cursor = Cursor::Text;
    if (!hint_.empty() && !pointerIsDown())
        drawHint();
}

void Gui::drawHint() {
    const TextBlock& lines = measure(hint_, 14, Face::Text, std::min(520.0, screen().width() - 28));
    const Vec2 size = lines.size + Vec2(20, 12);
    Vec2 corner = pointer() + Vec2(12, 20);
    if (corner.y + size.y > screen().high.y)
        corner.y = pointer().y - size.y - 14;
    corner.x = std::max(std::min(corner.x, screen().high.x - size.x - 4), 0.0);
    drawsOnTop_ = true;
    fill(Rect::at(corner, size), palette.ink, 6);
    block(lines, corner + Vec2(10, 6), palette.card);
    drawsOnTop_ = false;
    written.push_back(hint_);
}

Touch Gui::touch(const std::string& name, const Rect& box, Cursor over, Keys keys) {
    if (box.empty())
        return {};
    places[name] = targets[name] = box;
    ImGui::SetCursorScreenPos(toImGui(box.low));
    ImGui::PushID(name.data(), name.data() + name.size());
    const bool released = ImGui::InvisibleButton("touch", toImGui(box.size()),
                                                 ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                                     ImGuiButtonFlags_MouseButtonMiddle);
    ImGui::PopID();
    Touch touch;
    readPointer(touch, released);
    if (touch.dragged)
        draggedBox_ = box;
    if (touch.lit())
        cursor = over;
    if (touch.pressed && keys != Keys::None)
        focus.moveTo(name, level_, false);
    touch.focused = offerFocus(name, box, keys);
    if (touch.focused && keyIsTaken_)
        readKey(touch);
    return touch;
}

void Gui::readPointer(Touch& touch, bool released) {
    const ImGuiIO& io = ImGui::GetIO();
    // An item that lies under one touched before it is "hovered" too, but has not been given the pointer.
    touch.hovered = ImGui::IsItemHovered() && !pointerTaken_;
    pointerTaken_ = pointerTaken_ || touch.hovered;
    touch.pressed = ImGui::IsItemActivated();
    touch.held = ImGui::IsItemActive() && scrolledByFinger_ == 0;
    touch.dragged = touch.held && dragged_;
    touch.clicked = released && !dragged_ && ImGui::IsMouseReleased(ImGuiMouseButton_Left);
    touch.rightClicked = released && !dragged_ && ImGui::IsMouseReleased(ImGuiMouseButton_Right);
    touch.doubleClicked = touch.hovered && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    touch.tripleClicked = touch.hovered && ImGui::GetMouseClickedCount(ImGuiMouseButton_Left) == 3;
    touch.wheel = touch.hovered ? io.MouseWheel : 0;
    if (touch.held && pointer().x > pointerAway.x / 100) {
        const int button = io.MouseDown[0] ? 0 : io.MouseDown[1] ? 1 : 2;
        touch.byLeftButton = button == 0;
        touch.sliding = button != 0 || io.KeyShift;
        touch.motion = touch.pressed ? Vec2(0) : fromImGui(io.MouseDelta);
        touch.travel = pointer() - fromImGui(io.MouseClickedPos[button]);
    }
}

void Gui::readKey(Touch& touch) const {
    const KeyPress press = key_.value_or(KeyPress{});
    const auto is = [&](Key key) { return press.key == key ? 1 : 0; };
    const bool presses = (is(Key::Enter) || is(Key::Space)) && !press.repeat;
    touch.clicked = presses && !press.shift;
    touch.rightClicked = (presses && press.shift) || is(Key::Delete);
    touch.nudge = {is(Key::Right) - is(Key::Left), is(Key::Down) - is(Key::Up)};
    touch.wheel = is(Key::Plus) - is(Key::Minus);
    touch.sliding = press.shift;
}

bool Gui::offerFocus(const std::string& name, const Rect& box, Keys keys) {
    if (!focus.visit(name, keys, level_))
        return false;
    const Rect window = Rect::at(fromImGui(ImGui::GetWindowPos()), fromImGui(ImGui::GetWindowSize()));
    const double hidden = std::min(box.low.y - 6 - window.low.y, 0.0) + std::max(box.high.y + 6 - window.high.y, 0.0);
    if (focus.hasJustMoved() && ImGui::GetScrollMaxY() > 0)
        ImGui::SetScrollY(std::max(ImGui::GetScrollY() + static_cast<float>(hidden), 0.0F));
    if (const Rect ring = box.grown(1).within(window); !ring.empty()) {
        drawsOnTop_ = true;
        outline(ring, palette.ink, 6, 2);
        drawsOnTop_ = false;
    }
    return true;
}

void Gui::followFinger() {
    const ImGuiID window = ImGui::GetID("scrolled");
    const Rect box = Rect::at(fromImGui(ImGui::GetWindowPos()), fromImGui(ImGui::GetWindowSize()));
    const ImGuiIO& io = ImGui::GetIO();
    const bool isInFront = level_ == focus.topLevel();
    if (leastTarget > 0 && dragBeginsUpright_ && isInFront && box.contains(fromImGui(io.MouseClickedPos[0])) &&
        io.MouseClickedPos[0].x < box.high.x - ImGui::GetStyle().ScrollbarSize)
        scrolledByFinger_ = window;
    if (scrolledByFinger_ == window && ImGui::IsMouseDown(ImGuiMouseButton_Left) && io.MouseDelta.y != 0)
        ImGui::SetScrollY(std::max(ImGui::GetScrollY() - io.MouseDelta.y, 0.0F));
}

bool Gui::canTurnPage(const std::string& area, int direction) const {
    constexpr double onlyAMargin = 12;
    const auto found = scrolling_.find(area);
    return found != scrolling_.end() &&
           (direction > 0 ? found->second.most - found->second.at : found->second.at) >= onlyAMargin;
}

bool Gui::turnPage(const std::string& area, int direction) {
    if (!canTurnPage(area, direction))
        return false;
    Scrolling& scrolling = scrolling_.at(area);
    scrolling.wanted = std::clamp(scrolling.at + direction * 0.8 * scrolling.page, 0.0, scrolling.most);
    return true;
}

Vec2 Gui::pointer() const {
    return fromImGui(ImGui::GetIO().MousePos);
}

bool Gui::isOn(const Rect& box) const {
    if (menuIsOpen())
        return false;
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left))
        return box.contains(fromImGui(ImGui::GetIO().MouseClickedPos[0]));
    return box.contains(pointer()) && ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
}

Rect Gui::screen() const {
    return {Vec2(0), fromImGui(ImGui::GetIO().DisplaySize)};
}

bool Gui::pointerIsDown() const {
    return ImGui::IsAnyMouseDown();
}

bool Gui::isDraggingOutside(const Rect& box) const {
    return draggedBox_ && !draggedBox_->overlaps(box) && !key_ && !isTyping() && !menuIsOpen();
}

bool Gui::isTyping() const {
    return typing || editorHasKeys_ || ImGui::GetIO().WantTextInput;
}

bool Gui::menuIsOpen() const {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

Layer::Layer(Gui& gui, const char* name, const Rect& box, Level level)
    : gui_(gui), layerBelow_(std::exchange(gui.layer_, gui.layers_++)), levelBelow_(std::exchange(gui.level_, level)) {
    const bool atBack = gui.layer_ == 0;
    ImGui::SetNextWindowPos(toImGui(box.low));
    ImGui::SetNextWindowSize(toImGui(glm::max(box.size(), 1.0)));
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoFocusOnAppearing |
                     (atBack ? ImGuiWindowFlags_NoBringToFrontOnFocus : 0));
}

Layer::~Layer() {
    ImGui::End();
    gui_.layer_ = layerBelow_;
    gui_.level_ = levelBelow_;
}

ScrollArea::ScrollArea(Gui& gui, const std::string& name, const Rect& box, double margin)
    : gui_(gui), scrolling_(gui.scrolling_[name]) {
    ImGui::SetCursorScreenPos(toImGui(box.low));
    ImGui::BeginChild(name.c_str(), toImGui(glm::max(box.size(), 1.0)), false, ImGuiWindowFlags_NoNav);
    gui.places["scroll/" + name] = box;
    gui.followFinger();
    if (scrolling_.wanted)
        scrollTo(*scrolling_.wanted);
    scrolling_ = {ImGui::GetScrollY(), ImGui::GetScrollMaxY(), box.height(), scrolling_.used};
    gui.scrollingAreas_ += scrolling_.most > 0;
    top_ = box.low.y - ImGui::GetScrollY();
    room = {{box.low.x + margin, top_}, {std::max(box.high.x - margin, box.low.x + margin), 1e7}};
}

ScrollArea::~ScrollArea() {
    gui_.scrollingAreas_ -= scrolling_.most > 0;
    // ImGui learns only from this pass how far the next can scroll.
    gui_.wantsAnotherPass |= std::abs(std::exchange(scrolling_.used, used()) - used()) > 0.5;
    ImGui::SetCursorScreenPos(toImGui(Vec2(room.low.x, room.low.y - 1)));
    ImGui::Dummy({0, 0});
    ImGui::EndChild();
}

void ScrollArea::scrollTo(double y) {
    gui_.wantsAnotherPass = true;
    ImGui::SetScrollY(static_cast<float>(y));
}

Clip::Clip(const Rect& box) {
    ImGui::PushClipRect(toImGui(box.low), toImGui(box.high), true);
}

Clip::~Clip() {
    ImGui::PopClipRect();
}

} // namespace viewlab
