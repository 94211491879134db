import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { Faults, type Interruption } from "./faults.ts";
import { NOT_OUR_REF, serveGit } from "./git-http.ts";
import type { Files } from "./git-store.ts";
import { type Scope, type Token, user } from "./model.ts";
import { Operation } from "./openapi.ts";
import { found, Refusal, type Reply, Violation } from "./reply.ts";
import { FakeRepository } from "./repository.ts";
import type { Call, Route } from "./route.ts";
import { ACTION_ROUTES } from "./routes/actions.ts";
import { CHECK_ROUTES } from "./routes/checks.ts";
import { ISSUE_ROUTES } from "./routes/issues.ts";
import { REPOSITORY_ROUTES } from "./routes/repositories.ts";
import { REVIEW_ROUTES } from "./routes/reviews.ts";

export interface LoggedRequest {
  /** An OpenAPI id, "git", "graphql" or "unknown". */
  readonly operation: string;
  readonly method: string;
  readonly url: string;
  readonly authorization: string | undefined;
  body?: unknown;
  /** Absent while the request is held. */
  status?: number | Interruption;
}

interface Endpoint {
  readonly operation: string;
  answer(body: Buffer, logged: LoggedRequest): Reply | Promise<Reply>;
}

const JSON_TYPE = { "content-type": "application/json" };
const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-upload-pack)$/;

/** A strict stand-in for GitHub on loopback: its REST API, and git over HTTP. Every repository is private. */
export class FakeGitHub {
  readonly faults = new Faults();
  readonly requests: LoggedRequest[] = [];
  /** Requests that no correct client sends. A test should end with none. */
  readonly violations: string[] = [];
  readonly repositories = new Map<string, FakeRepository>();
  readonly tokens = new Map<string, Token>();
  private readonly routes = [
    ...REPOSITORY_ROUTES,
    ...REVIEW_ROUTES,
    ...CHECK_ROUTES,
    ...ISSUE_ROUTES,
    ...ACTION_ROUTES,
  ];
  private readonly directory = mkdtempSync(join(tmpdir(), "ifdefender-fake-github-"));
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch(() => response.destroy());
  });
  url = "";

  private constructor(private readonly apiPrefix: string) {}

  /** With `enterprise`, the API is under /api/v3, as on GitHub Enterprise Server. */
  static async start({ enterprise = false } = {}): Promise<FakeGitHub> {
    const github = new FakeGitHub(enterprise ? "/api/v3" : "");
    await once(github.server.listen(0, "127.0.0.1"), "listening");
    github.url = `http://127.0.0.1:${(github.server.address() as AddressInfo).port}`;
    return github;
  }

  get apiUrl(): string {
    return this.url + this.apiPrefix;
  }

  get graphqlUrl(): string {
    return `${this.apiUrl.replace(/\/v3$/, "")}/graphql`;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, "close");
    rmSync(this.directory, { recursive: true, force: true });
  }

  /** Later routes take the place of earlier ones for the same operation. */
  addRoutes(...routes: Route[]): void {
    this.routes.unshift(...routes);
  }

  /** A repository with one commit on main. */
  createRepository(fullName: string, files: Files): FakeRepository {
    const [owner = "", name = ""] = fullName.split("/");
    const repository = new FakeRepository(owner, name, this.url, join(this.directory, fullName));
    repository.commit(files);
    this.repositories.set(fullName, repository);
    return repository;
  }

  addToken(token: Token): string {
    const secret = `${token.app ? `ghs_${token.app.id}` : "ghp"}_${randomBytes(24).toString("hex")}`;
    this.tokens.set(secret, token);
    return secret;
  }

  /** A workflow's GITHUB_TOKEN. */
  addWorkflowToken(permissions: Token["permissions"]): string {
    return this.addToken({
      user: user("github-actions[bot]"),
      app: { id: 15368, slug: "github-actions" },
      permissions,
    });
  }

  requestsFor(operation: string): LoggedRequest[] {
    return this.requests.filter((request) => request.operation === operation);
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "", url = "", headers } = request;
    const body = await buffer(request);
    const endpoint = this.endpointFor(request);
    const { operation } = endpoint;
    const logged: LoggedRequest = { operation, method, url, authorization: headers.authorization };
    this.requests.push(logged);
    let reply = await this.faults.intercept(operation, "before");
    if (!reply) {
      const real = await this.answer(endpoint, body, logged);
      reply = (await this.faults.intercept(operation, "after")) ?? real;
    }
    logged.status = typeof reply === "string" ? reply : reply.status;
    if (reply === "drop") response.destroy();
    else if (reply === "cut") response.writeHead(200, JSON_TYPE).write('[{"id":', () => response.destroy());
    else if (Buffer.isBuffer(reply.body)) response.writeHead(reply.status, reply.headers).end(reply.body);
    else {
      response.writeHead(reply.status, { ...JSON_TYPE, ...reply.headers });
      response.end(JSON.stringify(reply.body));
    }
  }

  private async answer(endpoint: Endpoint, body: Buffer, logged: LoggedRequest): Promise<Reply> {
    try {
      return await endpoint.answer(body, logged);
    } catch (error) {
      const refusal = error instanceof Refusal ? error : new Violation(`the fake crashed: ${String(error)}`, 500);
      if (refusal instanceof Violation) this.violations.push(`${logged.method} ${logged.url}: ${refusal.errors?.[0]}`);
      return refusal.reply;
    }
  }

  private endpointFor(request: IncomingMessage): Endpoint {
    const url = new URL(request.url ?? "/", this.url);
    const [, fullName, gitPath] = GIT_PATH.exec(url.pathname) ?? [];
    if (fullName && gitPath) {
      return { operation: "git", answer: (body) => this.answerGit(fullName, gitPath, request, body) };
    }
    if (url.href === this.graphqlUrl) {
      return { operation: "graphql", answer: (body) => this.answerGraphql(request, body) };
    }
    const path = url.pathname.startsWith(this.apiPrefix) ? url.pathname.slice(this.apiPrefix.length) : "";
    for (const route of this.routes) {
      const operation = Operation.named(route.operation);
      const inPath = operation.match(request.method ?? "", path);
      if (!inPath) continue;
      const answer: Endpoint["answer"] = (body, logged) => {
        const parameters = { ...Object.fromEntries(url.searchParams), ...inPath };
        logged.body = body.length > 0 ? JSON.parse(body.toString(), refuseLoneSurrogates) : undefined;
        const call = this.call(request, url, parameters, logged.body);
        if (route.needs) requirePermission(call.token, route.needs);
        operation.validate(parameters, logged.body);
        return route.handle(call);
      };
      return { operation: route.operation, answer };
    }
    return { operation: "unknown", answer: () => Promise.reject(new Violation("there is no such route", 404)) };
  }

  private call(request: IncomingMessage, url: URL, parameters: Record<string, string>, body: unknown): Call {
    const token = (): Token => this.authenticate(request.headers.authorization?.split(" ")[1]);
    const repository = (): FakeRepository => this.reach(token(), `${parameters.owner}/${parameters.repo}`);
    return {
      url,
      headers: request.headers,
      parameters,
      body,
      get token() {
        return token();
      },
      get repository() {
        return repository();
      },
      get pull() {
        return found(repository().pulls[Number(parameters.pull_number ?? parameters.issue_number) - 1]);
      },
    };
  }

  private answerGit(fullName: string, path: string, request: IncomingMessage, body: Buffer): Reply | Promise<Reply> {
    const [header = "", ...others] = request.headersDistinct.authorization ?? [];
    if (others.length > 0) throw new Violation("duplicate Authorization header", 400);
    const credentials = Buffer.from(header.replace(/^basic /i, ""), "base64").toString();
    const token = this.authenticate(credentials.replace("x-access-token:", ""));
    requirePermission(token, ["contents:read"]);
    const repository = this.reach(token, fullName);
    if (repository.namesUnknownCommit(body.toString())) return NOT_OUR_REF;
    return serveGit(repository.git.directory, path, request, body);
  }

  private answerGraphql(request: IncomingMessage, body: Buffer): Reply {
    if (!/\{\s*viewer\s*\{\s*login\s*\}\s*\}/.test(body.toString())) throw new Violation("an unknown GraphQL query");
    const { login } = this.authenticate(request.headers.authorization?.split(" ")[1]).user;
    return { status: 200, body: { data: { viewer: { login } } } };
  }

  private authenticate(secret = ""): Token {
    const token = this.tokens.get(secret);
    if (!token || (token.expiresAt ?? Infinity) < Date.now()) throw new Refusal(401, "Bad credentials");
    if (token.unknown && Date.now() < token.unknown.until) {
      const { status } = token.unknown;
      throw new Refusal(status, status === 401 ? "Bad credentials" : "Resource not accessible by integration");
    }
    return token;
  }

  private reach(token: Token, fullName: string): FakeRepository {
    return found(token.repositories?.includes(fullName) === false ? undefined : this.repositories.get(fullName));
  }
}

function requirePermission({ permissions }: Token, needs: NonNullable<Route["needs"]>): void {
  const allowed = needs.some((need) => {
    const [scope, access] = need.split(":") as [Scope, string];
    return scope === "metadata" || permissions[scope] === "write" || permissions[scope] === access;
  });
  if (!allowed) throw new Refusal(403, "Resource not accessible by integration");
}

function refuseLoneSurrogates(key: string, value: unknown): unknown {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value)) throw new Violation(`${key} is not Unicode text`, 400);
  return value;
}
