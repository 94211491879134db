import { describe, expect, test } from "vitest";
import { checkReport, failureReport } from "../../src/github/check-report.ts";
import { CheckRun, findCheckRun } from "../../src/github/check-run.ts";
import { connect, diffResult, finding } from "./setup.ts";

const reportOf = (fields) => checkReport(diffResult(fields), (path, line) => `http://127.0.0.1/${path}#L${line}`);
const many = (count, fields) => Array.from({ length: count }, (_, index) => finding("a.h", index + 1, fields));

async function withCheck() {
  const connection = await connect();
  const options = { name: "ifdefender", headSha: connection.repository.tip(), externalId: "7" };
  const open = (more) => CheckRun.open(connection.api, { ...options, ...more });
  return { ...connection, options, open, runs: connection.repository.checkRuns };
}

describe("a check run", () => {
  test("shows at once, and concludes later with its button", async () => {
    const { api, options, open, runs } = await withCheck();
    const check = await open({ rescanButton: true });
    expect(runs).toMatchObject([{ name: "ifdefender", external_id: "7", status: "in_progress" }]);
    await check.conclude(reportOf({}));
    expect(runs).toMatchObject([{ conclusion: "success", actions: [{ identifier: "rescan" }] }]);
    expect(await findCheckRun(api, options)).toMatchObject({ id: check.id, isConcluded: true, conclusion: "success" });
  });

  test("is started anew once the last has concluded, or for another pull request", async () => {
    const { open, runs } = await withCheck();
    await (await open()).conclude(reportOf({}));
    await open();
    await open({ externalId: "8" });
    expect(runs.map(({ status }) => status)).toEqual(["completed", "in_progress", "in_progress"]);
  });

  test("concludes after its review was aborted", async () => {
    const { api, options, runs } = await withCheck();
    const controller = new AbortController();
    const check = await CheckRun.open(api.withSignal(controller.signal), options);
    controller.abort();
    await check.conclude({ ...reportOf({}), conclusion: "cancelled" });
    expect(runs[0].conclusion).toBe("cancelled");
  });

  test.each([
    ["checks/create", { when: "after" }],
    ["checks/create", { when: "after", status: "cut" }],
    ["checks/create", { when: "before" }],
    ["checks/update", { when: "after", times: 3 }],
    ["checks/update", { when: "before", skip: 1 }],
    ["checks/update", { when: "after", skip: 2, status: "drop" }],
  ])("has each annotation once when %s fails %o", async (operation, failure) => {
    const { github, open, runs } = await withCheck();
    github.faults.fail(operation, failure);
    await (await open()).conclude(reportOf({ findings: many(120) }));
    expect(runs).toMatchObject([{ conclusion: "failure" }]);
    expect(runs[0].annotations.map(({ start_line }) => start_line)).toEqual(many(120).map(({ line }) => line));
  });

  test("that a crash left half written is completed by the next attempt", async () => {
    const { github, open, runs } = await withCheck();
    const report = reportOf({ findings: many(120) });
    github.faults.fail("checks/update", { skip: 1, status: 401 });
    await expect((await open()).conclude(report)).rejects.toThrow();
    expect(runs).toMatchObject([{ status: "in_progress", annotations: { length: 50 } }]);
    await (await open()).conclude(report);
    expect(runs).toMatchObject([{ status: "completed", annotations: { length: 120 } }]);
  });

  test("takes a finding in a file whose name is not UTF-8", async () => {
    const { open, runs } = await withCheck();
    const path = "caf\udce9.h";
    await (await open()).conclude(reportOf({ findings: [finding(path, 1, { help: `see \`${path}\`` })] }));
    expect(runs).toMatchObject([{ conclusion: "failure", annotations: [{ path: "caf\ufffd.h" }] }]);
  });

  test("stays within GitHub's limits for thousands of long findings", async () => {
    const { open, runs } = await withCheck();
    const findings = many(3000, { message: `nothing defines \`${"é".repeat(5000)}\`` });
    await (await open()).conclude(reportOf({ findings }));
    expect(runs).toMatchObject([{ output: { title: "3000 errors" }, annotations: { length: 500 } }]);
    expect(Buffer.byteLength(runs[0].output.summary)).toBeLessThanOrEqual(65_535);
  });
});

describe("the report", () => {
  const unread = (blocking) => [{ path: "big.h", reason: "too large", blocking }];
  test.each([
    [{}, "success", "No problems found"],
    [{ findings: many(1, { severity: "note" }), failOn: "warning" }, "success", "No problems found"],
    [{ findings: many(2, { severity: "warning" }) }, "success", "2 warnings"],
    [{ findings: many(1, { severity: "warning" }), failOn: "warning" }, "failure", "1 warning"],
    [{ findings: [...many(1), ...many(2, { severity: "warning" })] }, "failure", "1 error and 2 warnings"],
    [{ findings: many(1), failOn: "never" }, "success", "1 error"],
    [{ skipped: unread(false) }, "success", "No problems found"],
    [{ skipped: unread(true), failOn: "never" }, "failure", "1 changed file could not be read"],
  ])("case %#", (fields, conclusion, title) => {
    expect(reportOf(fields)).toMatchObject({ conclusion, title });
  });

  test("annotates errors first, notes never, and columns only on one line", () => {
    const findings = [
      finding("a.h", 1, { severity: "note" }),
      finding("a.h", 2, { severity: "warning", endLine: 3 }),
      finding("a.h", 5),
    ];
    const common = { path: "a.h", title: "misspelled-macro", message: expect.stringContaining("KITE_TAIL") };
    expect(reportOf({ findings }).annotations).toEqual([
      { ...common, annotation_level: "failure", start_line: 5, end_line: 5, start_column: 8, end_column: 11 },
      { ...common, annotation_level: "warning", start_line: 2, end_line: 3 },
    ]);
  });

  test("of a failure shows the cause as text, and how to retry", () => {
    const { conclusion, summary } = failureReport(new Error("bad key\n```\n@everyone <img>"), "Press Rescan.");
    expect(conclusion).toBe("failure");
    expect(summary).toContain("````text\nbad key\n```\n@everyone <img>\n````\n\nPress Rescan.");
  });
});
