import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { parse } from "yaml";
import { ActionRunner } from "../support/action-runner.ts";
import { fakeGitHub } from "../support/fake-github/fixture.ts";
import { temporaryTree } from "../support/trees.ts";
import { pullRequestEvent } from "../support/workflow-events.ts";

export const SETTINGS = ".github/ifdefender.yml";
export const CONFIG = `#pragma once
#ifdef _REENTRANT
#define KITE_HAS_THREADS 1
#endif
#ifdef __unix__
#define KITE_HAS_SYSLOG 1
#endif
`;

/** A source file that tests one name, on line 2. */
export const testing = (name) => `#include "config.h"\n#ifdef ${name}\nint on;\n#endif\n`;

export const BASE = { "config.h": CONFIG, "pool.c": testing("KITE_HAS_THREADS"), "log.c": testing("KITE_HAS_SYSLOG") };
export const TYPO = { "queue.c": testing("KITE_HAS_THRAEDS") };
export const CLEAN = { "queue.c": testing("KITE_HAS_THREADS") };
export const READ_ONLY = { contents: "read", pull_requests: "read", checks: "read" };

export function exampleWorkflow(name) {
  return parse(readFileSync(new URL(`../../examples/workflows/${name}.yml`, import.meta.url), "utf8"));
}

/** Tests run with the permissions that the example workflows grant, which shows that those are enough. */
export function permissionsOf(name, workflow = exampleWorkflow(name)) {
  const granted = Object.entries(workflow.permissions);
  return Object.fromEntries(granted.map(([scope, access]) => [scope.replace("-", "_"), access]));
}

/** A repository on the fake, with the built Action installed. */
export async function install(files = {}, options = {}) {
  const github = await fakeGitHub(options);
  const repository = github.createRepository("acme/kite", { ...BASE, ...files });
  const runner = new ActionRunner(temporaryTree());

  async function run(event, { permissions = permissionsOf("ifdefender"), ...step } = {}) {
    const token = github.addWorkflowToken(permissions);
    const job = await runner.run({ github, repository, token, event, ...step });
    expect(JSON.stringify(job)).not.toContain(token);
    const messages = (name) => job.commands.filter((each) => each.name === name).map(({ message }) => message);
    return { ...job, token, errors: messages("error"), warnings: messages("warning"), masked: messages("add-mask") };
  }
  const review = (pull, step) => run(pullRequestEvent(pull), step);
  const writes = () => github.requests.filter(({ method, operation }) => method !== "GET" && operation !== "git");
  return { github, repository, run, review, writes };
}

export const suggestionIn = ({ body }) => /^(`{3,})suggestion\n([^]*?)\n\1$/m.exec(body)?.[2];
