import { createHmac, randomUUID } from "node:crypto";
import { user, type CheckRun, type IssueComment, type ReviewComment } from "../../support/fake-github/model.ts";
import type { FakePull } from "../../support/fake-github/pull.ts";
import type { FakeRepository } from "../../support/fake-github/repository.ts";
import type { Delivery } from "./delivery.ts";
import { MANIFEST, type FakeApp, type Installation } from "./fake-app.ts";
import { validPayload } from "./webhook-schemas.ts";

/** The webhooks that GitHub would send to an app, as of the moment that each is made. */
export class Events {
  constructor(private readonly app: FakeApp) {}

  pullRequest(action: string, pull: FakePull, fields: object = {}): Delivery {
    const push = action === "synchronize" ? { before: pull.formerHeadSha, after: pull.headSha } : {};
    return this.#about(pull.repository, "pull_request", action, {
      number: pull.number,
      pull_request: pull,
      ...push,
      ...fields,
    });
  }

  comment(pull: FakePull, comment: IssueComment, issue: object = {}): Delivery {
    return this.#about(pull.repository, "issue_comment", "created", {
      issue: { number: pull.number, state: pull.state, user: user(pull.author), pull_request: {}, ...issue },
      // It says nothing of permissions, so every commenter is given the highest.
      comment: { id: comment.id, user: comment.user, body: comment.body, author_association: "OWNER" },
    });
  }

  threadComment(pull: FakePull, { id, user, body, in_reply_to_id }: ReviewComment): Delivery {
    const fields = { pull_request: pull, comment: { id, user, body, in_reply_to_id } };
    return this.#about(pull.repository, "pull_request_review_comment", "created", fields);
  }

  push(repository: FakeRepository, branch: string, before: string): Delivery {
    const fields = { ref: `refs/heads/${branch}`, before, after: repository.tip(branch) };
    return this.#about(repository, "push", undefined, fields);
  }

  mergeGroup(repository: FakeRepository, baseSha: string, headSha: string): Delivery {
    const merge_group = { base_ref: "refs/heads/main", base_sha: baseSha, head_sha: headSha };
    return this.#about(repository, "merge_group", "checks_requested", { merge_group });
  }

  /** As for a fork, it names no pull request. */
  checkRun(repository: FakeRepository, { id, name, head_sha, external_id, app }: CheckRun, button?: string): Delivery {
    return this.#about(repository, "check_run", button ? "requested_action" : "rerequested", {
      check_run: { id, name, head_sha, external_id, app, pull_requests: [] },
      requested_action: button && { identifier: button },
    });
  }

  checkSuite(repository: FakeRepository, headSha: string): Delivery {
    const check_suite = { head_sha: headSha, app: { id: this.app.id } };
    return this.#about(repository, "check_suite", "rerequested", { check_suite });
  }

  installation(action: string, { id, createdAt }: Installation): Delivery {
    return this.#signed("installation", action, { installation: { id, created_at: createdAt } });
  }

  repositories(action: "added" | "removed", { id }: Installation, repository: FakeRepository): Delivery {
    const fields = { installation: { id }, [`repositories_${action}`]: [repository] };
    return this.#signed("installation_repositories", action, fields);
  }

  #about(repository: FakeRepository, event: string, action: string | undefined, fields: object): Delivery {
    if (!MANIFEST.default_events.includes(event)) throw new Error(`app.yml does not subscribe to ${event}`);
    const installation = { id: this.app.installationOf(repository).id };
    return this.#signed(event, action, { repository, installation, ...fields });
  }

  #signed(event: string, action: string | undefined, fields: object): Delivery {
    const body = JSON.stringify(validPayload(event, action, { sender: user("contributor"), ...fields }));
    const headers = {
      "content-type": "application/json",
      "x-github-event": event,
      "x-github-delivery": randomUUID(),
      "x-hub-signature-256": `sha256=${createHmac("sha256", this.app.webhookSecret).update(body).digest("hex")}`,
    };
    return { headers, body };
  }
}
