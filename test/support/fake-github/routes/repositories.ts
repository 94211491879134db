import { user } from "../model.ts";
import type { FakePull } from "../pull.ts";
import { found, paged, Refusal, type Reply } from "../reply.ts";
import type { Call, Route } from "../route.ts";

const PERMISSION_OF_ROLE = { admin: "admin", maintain: "write", write: "write", triage: "read", read: "read" };
const MAX_LISTED_FILES = 3000;

export function listOpenPulls({ url, repository, parameters: { base } }: Call): Reply {
  const open = repository.pulls.filter(({ state, baseRef }) => state === "open" && (base ?? baseRef) === baseRef);
  return paged(
    url,
    open.map((pull) => pull.shown()),
  );
}

export const REPOSITORY_ROUTES: Route[] = [
  {
    operation: "users/get-authenticated",
    handle({ token }) {
      if (token.app) throw new Refusal(403, "Resource not accessible by integration");
      return { status: 200, body: token.user };
    },
  },
  {
    operation: "repos/get-collaborator-permission-level",
    needs: ["metadata:read"],
    handle({ repository, parameters: { username = "" } }) {
      const role = found(repository.collaborators.get(username));
      return { status: 200, body: { permission: PERMISSION_OF_ROLE[role], role_name: role, user: user(username) } };
    },
  },
  {
    operation: "repos/compare-commits-with-basehead",
    needs: ["contents:read"],
    handle({ repository, parameters: { basehead = "" } }) {
      const { git } = repository;
      if (repository.namesUnknownCommit(basehead)) throw new Refusal(404, "Not Found");
      const [base = "", head = ""] = basehead.split("...").map((revision) => found(git.resolve(revision)));
      return {
        status: 200,
        body: { base_commit: { sha: base }, merge_base_commit: { sha: git.mergeBase(base, head) } },
      };
    },
  },
  {
    operation: "pulls/get",
    needs: ["pull_requests:read", "contents:read"],
    handle: ({ pull }) => ({ status: 200, body: pull.shown() }),
  },
  {
    operation: "pulls/list",
    needs: ["pull_requests:read"],
    handle: listOpenPulls,
  },
  {
    operation: "repos/list-pull-requests-associated-with-commit",
    needs: ["pull_requests:read"],
    handle({ url, repository, parameters: { commit_sha = "" } }) {
      if (repository.namesUnknownCommit(commit_sha)) throw new Refusal(422, `No commit found for SHA: ${commit_sha}`);
      const refs = repository.git.run(["for-each-ref", "--format=%(refname)", "--contains", commit_sha]).split("\n");
      // A commit of the default branch is associated only with what merged it.
      const counts = ({ merged, state }: FakePull): boolean =>
        merged || (state === "open" && !refs.includes("refs/heads/main"));
      const pulls = repository.pulls.filter((pull) => counts(pull) && refs.includes(`refs/pull/${pull.number}/head`));
      return paged(
        url,
        pulls.map((pull) => pull.shown()),
      );
    },
  },
  {
    operation: "pulls/list-files",
    needs: ["pull_requests:read"],
    handle: ({ url, pull }) => paged(url, pull.files().slice(0, MAX_LISTED_FILES)),
  },
];
