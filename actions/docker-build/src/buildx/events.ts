// What `docker buildx build --progress=rawjson` writes. Texts that come from the build are in base64.

export interface VertexEvent {
  digest: string;
  name: string;
  inputs?: string[];
  started?: string;
  completed?: string;
  cached?: boolean;
  error?: string;
}

export interface StatusEvent {
  vertex: string;
  id: string;
  current: number;
  total?: number;
  completed?: string;
}

export interface WarningEvent {
  short: string;
  url?: string;
  range?: { start?: { line?: number } }[];
}

export interface Events {
  vertexes?: VertexEvent[];
  statuses?: StatusEvent[];
  logs?: { vertex: string; data: string }[];
  warnings?: WarningEvent[];
}

/** Returns a function to call with each line. Before buildx 0.15 an object is spread over many lines. */
export function readEvents(onEvents: (events: Events) => void, onText: (line: string) => void): (line: string) => void {
  let pending = '';
  return (line) => {
    // Inside an object every line is indented, so this brace was text, as `call` may print it.
    if (pending && !/^(\s|\}$)/.test(line)) {
      onText(pending);
      pending = '';
    }
    if (!pending && !line.startsWith('{')) return onText(line);
    const isComplete = pending ? line === '}' : line !== '{';
    pending += line;
    if (!isComplete) return;
    const text = pending;
    pending = '';
    let events: Events;
    try {
      events = JSON.parse(text) as Events;
    } catch {
      return onText(text);
    }
    onEvents(events);
  };
}
