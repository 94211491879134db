import { expect, it } from "vitest";
import { review, testRule } from "../support/review.ts";

const header = (tested, defined) => `#ifndef ${tested}\n#define ${defined}\nstruct queue;\n#endif\n`;
const queue = (text, more) => ({ files: { "work_queue.h": text }, ...more });
const within = (section) => `#ifndef ELM_A_H\n#define ELM_A_H\n#include <a>\n#include <b>\n${section}#endif\n`;
const checking = (text) => ({ "configure.ac": "AC_CHECK_HEADERS([poll.h sys/ea.h])\n", "a.c": text });
const RIGHT = header("ELM_WORK_QUEUE_H", "ELM_WORK_QUEUE_H");

testRule("guard-mismatch", {
  "a sound guard": queue(RIGHT),
  "a slip in the #define": queue(header("ELM_WORK_QUEUE_H", "«ELM_WORK_QEUE_H»"), {
    finding: { severity: "error" },
    fixed: RIGHT,
  }),
  "a slip in the test": queue(header("«ELM_WROK_QUEUE_H»", "ELM_WORK_QUEUE_H"), { fixed: RIGHT }),
  "half a rename": queue(header("«ELM_JOBS_H»", "ELM_WORK_QUEUE_H"), { fixed: RIGHT }),
  "!defined, a value and a comment": queue(
    "#if !defined(QUEUE_H_)\n/* a\n b */\n#define «QUEUE_H» 1\nint a;\n#endif\n",
  ),
  "names with no usual ending": queue(header("ELM_WORK_QUEUE", "«ELM_WORK_QUUE»")),
  "another header's guard": {
    files: { "work_queue.h": header("«ELM_POOL_H»", "ELM_WORK_QUEUE_H"), "pool.h": header("ELM_POOL_H", "ELM_POOL_H") },
    fixed: RIGHT,
  },
  "with #pragma once": queue(`#pragma once\n${header("WORK_QUEUE_H", "«WORKQUEUE_HH»")}`, {
    finding: { severity: "warning" },
  }),
  "a section's guard": queue(within(header("ELM_QUEUE_DECLARED", "«ELM_QUEUE_DECALRED»"))),
  "a section's guard without the prefix": queue(within(header("ELM_QUEUE_DECLARED", "«QUEUE_DECLARED»"))),
  "an ending with no underscore": queue(header("ELM_WORK_QUEUEHPP", "«ELM_W_HPP»")),
  "a header's check that was copied for another header": {
    files: checking(
      "#ifdef HAVE_POLL_H\n#include <poll.h>\n#endif\n#ifdef «HAVE_POLL_H»\n#include <sys/ea.h>\n#endif\n",
    ),
    finding: { severity: "warning", suggestion: "HAVE_SYS_EA_H" },
  },
  "a check that stands for a kind of system": { files: checking("#ifdef HAVE_POLL_H\n#include <sys/ea.h>\n#endif\n") },
  "a system macro": queue(header("NDEBUG", "ELM_DEBUG")),
  "an opposite": queue(header("ELM_NO_QUEUE", "ELM_QUEUE")),
  "an option that supplies a flag": queue(within(header("ELM_SMALL_QUEUE", "ELM_QUEUE"))),
  "a missing header's stand-in": queue(header("HAVE_QUEUE_H", "ELM_WORK_QUEUE_H")),
  "a name that is defined further down": queue(
    "#ifndef QUEUE_H\n#define IN_QUEUE_H\nint a;\n#define QUEUE_H\n#endif\n",
  ),
  "a name that an included header defines": {
    files: { "old.h": '#ifndef NEW_H\n#define OLD_H\n#include "new.h"\n#endif\n', "new.h": header("NEW_H", "NEW_H") },
  },
  "an #else": queue("#ifndef A_H\n#define B_H\n#else\n#define C_H\n#endif\n"),
  "a default with a value": queue("#ifndef MAX_H\n#define MAX_W 4\n#endif\n"),
});

it("is the only finding on either line of the guard", async () => {
  const { diagnostics } = await review(within(header("ELM_QUEUE_DECLARED", "ELM_QUEUE_DECALRED")));
  expect(diagnostics.map(({ rule }) => rule)).toEqual(["guard-mismatch"]);
});
