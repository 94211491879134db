import { describe, expect, test, vi } from "vitest";
import { answerCommand } from "../../src/github/answer-command.ts";
import { commandRequest, parseCommand } from "../../src/github/command.ts";
import { BOT, connect } from "./setup.ts";

describe("parsing", () => {
  test.each([
    "/ifdefender rescan",
    "  /IFDefender   Rescan  ",
    "Settings are fixed on main.\r\n/ifdefender rescan\r\nThanks!",
    "/ifdefender rescan, please",
    "```\ncode\n```\n/ifdefender rescan",
    "```inline``` is no fence\n/ifdefender rescan",
    "> /ifdefender explain A\n\n/ifdefender rescan",
    "<!-- template -->\n/ifdefender rescan",
  ])("%j is a rescan", (body) => expect(parseCommand(body)).toEqual({ kind: "rescan" }));

  test.each([
    "",
    "Try /ifdefender rescan",
    "/ifdefenders rescan",
    "> /ifdefender rescan",
    "`/ifdefender rescan`",
    "    /ifdefender rescan",
    "\t/ifdefender rescan",
    "```sh\n/ifdefender rescan\n```",
    "~~~\n```\n/ifdefender rescan",
    "````\n```\n/ifdefender rescan\n````",
    "```\n```sh\n/ifdefender rescan",
    "- ```\n  /ifdefender rescan\n  ```",
    "<!--\n/ifdefender rescan\n-->",
    "<pre>\n/ifdefender rescan\n</pre>",
  ])("%j is no command", (body) => expect(parseCommand(body)).toBeUndefined());

  test.each([
    ["KITE_TAIL", "KITE_TAIL"],
    ["`<span>`", "<span>"],
    ["std::format", "std::format"],
    ["`__cpp_lib_span`?", "__cpp_lib_span"],
    ["misspelled-macro please", "misspelled-macro"],
  ])("explain %s", (words, name) => {
    expect(parseCommand(`/ifdefender explain ${words}`)).toEqual({ kind: "explain", name });
  });

  test.each([
    "",
    " help",
    " recsan",
    " explain",
    " explain @everyone",
    " explain --all",
    ` explain ${"A".repeat(999)}`,
  ])("case %# asks for help", (words) => expect(parseCommand(`/ifdefender${words}`)).toEqual({ kind: "help" }));
});

describe("an event", () => {
  const issue = { number: 4, state: "open", pull_request: {} };
  const comment = { id: 9, body: "/ifdefender rescan", user: { login: "keeper", type: "User" } };

  test("gives the command, and who gave it where", () => {
    const request = { command: { kind: "rescan" }, pullNumber: 4, commentId: 9, login: "keeper" };
    expect(commandRequest({ action: "created", issue, comment })).toEqual(request);
  });

  test.each([
    ["an edit", { action: "edited" }],
    ["a plain issue", { issue: { number: 4, state: "open" } }],
    ["a closed pull request", { issue: { ...issue, state: "closed" } }],
    ["a bot", { comment: { ...comment, user: { login: "echo[bot]", type: "Bot" } } }],
    ["a deleted account", { comment: { ...comment, user: null } }],
  ])("from %s is ignored", (_, fields) => {
    expect(commandRequest({ action: "created", issue, comment, ...fields })).toBeUndefined();
  });
});

describe("answering", () => {
  async function give(login, body) {
    const { github, repository, api } = await connect();
    for (const role of ["admin", "maintain", "write", "triage", "read"]) repository.collaborators.set(role, role);
    const pull = repository.openPull({ "a.h": "" }, { author: "author", fork: true });
    const comment = pull.comment(login, body);
    const request = commandRequest({ action: "created", issue: { number: 1, pull_request: {} }, comment });
    const handlers = { rescan: vi.fn(async () => undefined), explain: async (_, name) => `About ${name}.` };
    const replies = () => pull.issueComments.filter(({ user }) => user.login === BOT).map(({ body }) => body);
    return { github, pull, comment, handlers, replies, answer: () => answerCommand(api, request, handlers) };
  }

  test.each(["author", "admin", "maintain", "write"])("%s may rescan, and gets a reaction", async (login) => {
    const { pull, comment, handlers, replies, answer } = await give(login, "/ifdefender rescan");
    pull.push({ "b.h": "" });
    expect(await answer()).toBe("answered");
    expect(handlers.rescan).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ headSha: pull.headSha }));
    expect(comment.reactedWith).toMatchObject([{ content: "eyes" }]);
    expect(replies()).toEqual([]);
  });

  test.each([
    ["triage", "rescan"],
    ["read", "explain A"],
    ["stranger", "rescan"],
    ["stranger", "nonsense"],
  ])("%s gets no answer to %s", async (login, words) => {
    const { github, handlers, answer } = await give(login, `/ifdefender ${words}`);
    expect(await answer()).toBe("not-permitted");
    expect(handlers.rescan).not.toHaveBeenCalled();
    expect(github.requests.filter(({ method }) => method !== "GET")).toEqual([]);
  });

  test("a pull request that has been closed since is left alone", async () => {
    const { pull, handlers, answer } = await give("author", "/ifdefender rescan");
    pull.state = "closed";
    expect(await answer()).toBe("closed");
    expect(handlers.rescan).not.toHaveBeenCalled();
  });

  test("a refused reaction does not stop the rescan", async () => {
    const { github, handlers, answer } = await give("author", "/ifdefender rescan");
    github.faults.fail("reactions/create-for-issue-comment", { status: 403, message: "Issue is locked" });
    await answer();
    expect(handlers.rescan).toHaveBeenCalledOnce();
  });

  test.each([
    ["frobnicate", "`/ifdefender rescan`"],
    ["explain KITE_TAIL", "About KITE_TAIL."],
  ])("%s gets one reply, despite a 502 and a second delivery", async (words, text) => {
    const { github, comment, replies, answer } = await give("author", `/ifdefender ${words}`);
    github.faults.fail("issues/create-comment", { when: "after" });
    await answer();
    await answer();
    expect(replies()).toEqual([expect.stringContaining(text)]);
    expect(replies()[0].split("\n")[0]).toBe(`<!-- ifdefender:v1 reply=${comment.id} -->`);
    expect(parseCommand(replies()[0])).toBeUndefined();
  });
});
