export interface WorkflowCommand {
  readonly name: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly message: string;
}

export interface StepLog {
  /** What the runner would obey, other than stopping and resuming its search for commands. */
  readonly commands: readonly WorkflowCommand[];
  /** The lines that it would show, which include those that stop and resume its search. */
  readonly log: string;
}

const ESCAPES: Record<string, string> = { "%25": "%", "%0D": "\r", "%0A": "\n", "%3A": ":", "%2C": "," };

function unescaped(text: string, pattern: RegExp): string {
  return text.replace(pattern, (escape) => ESCAPES[escape] ?? escape);
}

/** The older form, `##[name]`, counts anywhere in a line. */
function commandIn(line: string): WorkflowCommand | undefined {
  const [, name, list = "", message = ""] =
    /^\s*::([\w-]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/s.exec(line) ?? [];
  if (name === undefined) return undefined;
  const properties = [...list.matchAll(/(\w+)=([^,]*)/g)].map(([, key = "", value = ""]): [string, string] => [
    key,
    unescaped(value, /%(25|0D|0A|3A|2C)/g),
  ]);
  return { name, properties: Object.fromEntries(properties), message: unescaped(message, /%(25|0D|0A)/g) };
}

/** Reads a step's output as GitHub's runner does. */
export function readLog(output: string): StepLog {
  const commands: WorkflowCommand[] = [];
  const shown: string[] = [];
  let resume: string | undefined;
  for (const line of output.split(/\r\n?|\n/)) {
    const command = commandIn(line);
    if (resume !== undefined) resume = command?.name === resume ? undefined : resume;
    else if (command?.name === "stop-commands") resume = command.message;
    else if (command) {
      commands.push(command);
      continue;
    }
    shown.push(line);
  }
  return { commands, log: shown.join("\n") };
}
