import { generateKeyPairSync, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Files } from "../../support/fake-github/git-store.ts";
import { nextId, user, type Token } from "../../support/fake-github/model.ts";
import { found, paged, Refusal, type Reply } from "../../support/fake-github/reply.ts";
import type { FakeRepository } from "../../support/fake-github/repository.ts";
import type { Call, Route } from "../../support/fake-github/route.ts";
import { listOpenPulls } from "../../support/fake-github/routes/repositories.ts";
import type { FakeGitHub } from "../../support/fake-github/server.ts";

/** The fake grants and sends only what the shipped manifest asks for, so the tests show that to be enough. */
export const MANIFEST = parse(readFileSync(new URL("../../../app.yml", import.meta.url), "utf8")) as {
  default_permissions: Token["permissions"];
  default_events: string[];
};

export interface Installation {
  readonly id: number;
  readonly createdAt: string;
  readonly repositories: FakeRepository[];
  /** Sent with each list of pull requests. */
  rateLimitHeaders?: Record<string, string>;
  /** How long each of its new tokens is refused, and how. */
  tokenLag?: { readonly ms: number; readonly status: 401 | 403 };
}

type TokenRequest = { repository_ids?: number[]; permissions?: Token["permissions"] } | undefined;

const KEYS = generateKeyPairSync("rsa", { modulusLength: 2048 });
const HOUR_MS = 3_600_000;

/** An app that is registered on the fake, with the routes that only an app uses. */
export class FakeApp {
  readonly id = nextId();
  readonly slug = "acme-ifdefender";
  readonly webhookSecret = "the secret of a test";
  readonly privateKey = KEYS.privateKey.export({ type: "pkcs1", format: "pem" }).toString();
  readonly installations = new Set<Installation>();

  constructor(readonly github: FakeGitHub) {
    github.addRoutes(...this.#appRoutes(), ...this.#installationRoutes());
  }

  /** Creates a repository, and installs the app on it alone. */
  installOn(fullName: string, files: Files): FakeRepository {
    const repository = this.github.createRepository(fullName, files);
    const createdAt = new Date(Date.now() - HOUR_MS).toISOString();
    this.installations.add({ id: nextId(), createdAt, repositories: [repository] });
    return repository;
  }

  installationOf(repository: FakeRepository): Installation {
    return found([...this.installations].find(({ repositories }) => repositories.includes(repository)));
  }

  #appRoutes(): Route[] {
    const asApp = <Body>(operation: string, handle: (call: Call<Body>) => Reply): Route => ({
      operation,
      handle: (call: Call<Body>) => {
        this.#checkJwt(call.headers.authorization);
        return handle(call);
      },
    });
    const listed = ({ id, createdAt }: Installation): object => ({ id, created_at: createdAt, suspended_at: null });
    return [
      asApp("apps/get-authenticated", () => ({ status: 200, body: { id: this.id, slug: this.slug } })),
      asApp("apps/list-installations", ({ url }) => paged(url, [...this.installations].map(listed))),
      asApp("apps/create-installation-access-token", (call: Call<TokenRequest>) => this.#createToken(call)),
    ];
  }

  #installationRoutes(): Route[] {
    return [
      {
        operation: "apps/list-repos-accessible-to-installation",
        needs: ["metadata:read"],
        handle: ({ url, token: { repositories = [] } }) =>
          paged(
            url,
            repositories.map((name) => this.github.repositories.get(name)),
            "repositories",
          ),
      },
      {
        operation: "pulls/list",
        needs: ["pull_requests:read"],
        handle: (call) => {
          const page = listOpenPulls(call);
          return { ...page, headers: { ...page.headers, ...this.installationOf(call.repository).rateLimitHeaders } };
        },
      },
      {
        operation: "git/list-matching-refs",
        needs: ["contents:read"],
        handle: ({ repository, parameters }) => {
          const listing = repository.git.run(["for-each-ref", `refs/${parameters.ref}`]);
          const refs = [...listing.matchAll(/^(\w+) commit\t(.+)$/gm)];
          return { status: 200, body: refs.map(([, sha, ref]) => ({ ref, object: { sha } })) };
        },
      },
    ];
  }

  #createToken({ parameters, body }: Call<TokenRequest>): Reply {
    const { repositories, tokenLag } = found(
      [...this.installations].find(({ id }) => String(id) === parameters.installation_id),
    );
    const reached = repositories.filter(({ id }) => body?.repository_ids?.includes(id) ?? true);
    if (reached.length < (body?.repository_ids?.length ?? 0)) {
      throw new Refusal(422, "There is at least one repository that does not exist or is not accessible.");
    }
    const expiresAt = Date.now() + HOUR_MS;
    const token = this.github.addToken({
      user: user(`${this.slug}[bot]`),
      app: { id: this.id, slug: this.slug },
      permissions: body?.permissions ?? MANIFEST.default_permissions,
      repositories: reached.map(({ fullName }) => fullName),
      expiresAt,
      unknown: tokenLag && { until: Date.now() + tokenLag.ms, status: tokenLag.status },
    });
    return { status: 201, body: { token, expires_at: new Date(expiresAt).toISOString() } };
  }

  #checkJwt(authorization = ""): void {
    const [header, claims = "", signature = ""] = authorization.replace(/^bearer /i, "").split(".");
    if (verify("sha256", Buffer.from(`${header}.${claims}`), KEYS.publicKey, Buffer.from(signature, "base64url"))) {
      const { iss, exp } = JSON.parse(Buffer.from(claims, "base64url").toString()) as { iss: unknown; exp: number };
      if (Number(iss) === this.id && exp * 1000 > Date.now()) return;
    }
    throw new Refusal(401, "A JSON web token could not be decoded");
  }
}
