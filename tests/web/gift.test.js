// The GIFT export, read by a parser that is not ours, against the answers of the JSON export.

import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "gift-pegjs";
import { native } from "./native.js";

/** The number that a question's title asks for: "view, seed 3, opengl (d) row 2, column 4". */
function answerNamed(title, exercises) {
  const [, kind, seed, letter, entry] = title.match(/^(\w+), seed (\d+), \w+ \((\w)\) ?(.*)$/);
  const exercise = exercises.find((one) => one.kind === kind && one.seed === Number(seed));
  const part = exercise.parts["abcdefg".indexOf(letter)];
  const answer = part.key.split(".").reduce((object, key) => object[key], exercise.answers);
  part.asked = true;
  if (part.form === "matrix") {
    const [row, column] = entry.match(/\d/g);
    return answer[row - 1][column - 1];
  }
  if (part.form === "vector") return answer[{ x: 0, y: 1, z: 2, w: 3, i: 0, j: 1, a: 0, b: 1 }[entry]];
  return part.form === "choice" ? answer[0] : answer;
}

for (const convention of ["textbook", "opengl", "vulkan", "unity", "opencv", "unreal"]) {
  test(`the GIFT export for ${convention} holds each part, with one right answer`, () => {
    const words = ["exercises", "--convention", convention, "--count", "18"];
    const { exercises } = JSON.parse(native(...words, "--format", "json"));
    const items = parse(native(...words, "--format", "gift"));
    assert.equal(items.filter((item) => item.type === "Category").length, 18);

    let explained = 0;
    for (const question of items.filter((item) => item.type !== "Category")) {
      const wanted = answerNamed(question.title, exercises);
      assert.equal(question.stem.format, "html");
      assert.match(question.globalFeedback.text, /\\[([].*\\[)\]]/, "a worked solution, with its mathematics");
      assert.doesNotMatch(question.stem.text, /\\[{}=:]|\$/, "no escape or markup is left over");
      const choices = [question.choices].flat();
      const right = choices.filter((choice) => choice.isCorrect !== false && choice.weight !== 0);
      assert.equal(right.length, 1, question.title);
      explained += choices.filter((choice) => choice.feedback).length;
      if (question.type === "MC") {
        assert.equal(right[0].text.text, wanted);
        continue;
      }
      assert.equal(question.type, "Numerical");
      const accepts = (choice) => Math.abs(choice.text.number - Number(wanted.toFixed(2))) <= choice.text.range;
      assert.deepEqual(choices.filter(accepts), right, question.title);
    }
    assert.ok(exercises.every((exercise) => exercise.parts.every((part) => part.asked)));
    assert.ok(explained > 100);
  });
}
