// Looking at the volume in another form, or through another projection, loses nothing that was typed.

#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {

TEST(VolumeForms, AnOffCentreFrustumStaysUntilCentringIsAskedFor) {
    Driver user;
    user.paints = false;
    user.enter("left", "0");
    const Viewing typed = user.viewing();
    const Mat4 before = user.work().shown().pipeline.clipFromView();
    for (const char* form : {"volume as/angle", "angle as/fovx"}) {
        user.click(form);
        EXPECT_TRUE(near(user.work().shown().pipeline.clipFromView(), before));
        EXPECT_THAT(user.screenText(), HasSubstr("centred on the gaze"));
    }
    user.screenshot("off-centre");
    user.click("volume as/planes");
    EXPECT_TRUE(user.viewing() == typed);

    user.click("volume as/angle");
    user.click("notice/Centre it");
    EXPECT_TRUE(user.has("fovy"));
    EXPECT_NEAR(user.viewing().sides().left, -0.6, 1e-12);
}

TEST(VolumeForms, EachComesBackAsItWasTyped) {
    Driver user;
    user.paints = false;
    user.click("volume as/angle");
    user.click("volume as/planes");
    EXPECT_TRUE(user.viewing() == Viewing());
    for (const char* degrees : {"37", "200"}) { // the second is a broken camera
        user.click("volume as/angle");
        user.enter("fovy", degrees);
        const auto typed = user.viewing().projection.fieldOfView;
        for (const char* form : {"angle as/fovx", "angle as/intrinsics", "volume as/planes", "volume as/angle"})
            user.click(form);
        EXPECT_TRUE(user.viewing().projection.fieldOfView == typed) << degrees;
    }
}

TEST(VolumeForms, AnAngleOutlastsTheOtherProjection) {
    Driver user;
    user.paints = false;
    user.click("volume as/angle");
    user.enter("fovy", "37");
    const auto typed = user.viewing().projection.fieldOfView;
    user.press(Key::P);
    user.enter("far", "-30");
    user.press(Key::P);
    EXPECT_TRUE(user.viewing().projection.fieldOfView == typed);
    EXPECT_EQ(user.viewing().projection.farDistance, 30);

    user.press(Key::P);
    user.enter("near", "-1");
    user.press(Key::P);
    EXPECT_NEAR(user.viewing().projection.fieldOfView.value_or(FieldOfView()).degrees, 37, 1e-9);
    EXPECT_EQ(user.viewing().projection.nearDistance, 1);

    user.press(Key::P); // no angle describes what comes of this
    user.enter("left", "0");
    user.press(Key::P);
    EXPECT_TRUE(user.viewing().projection.usesSides());
    EXPECT_EQ(user.viewing().sides().left, 0);
}

} // namespace viewlab::test
