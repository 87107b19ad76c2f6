/** The adapter's end of the conversation with a running program, over whatever carries it. */
import type { AgentEvent, AgentMessage, AgentRequest, AgentRequests } from '@cobol-studio/runtime';
import { Refusal } from '../refusal';

const ENDED = 'The program has ended.';

type Body<Command extends keyof AgentRequests> = Parameters<AgentRequests[Command]>[0];

/** Carries one message at a time. */
export interface Wire {
  send(text: string): void;
  close(): void;
  listen(receive: (text: string) => void, closed: () => void): void;
}

export interface AgentListener {
  heard(event: AgentEvent): void;
  closed(): void;
}

export class AgentLink {
  private readonly unanswered = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private wire: Wire | undefined;
  private requestCount = 0;

  constructor(private readonly listener: AgentListener) {}

  get isConnected(): boolean {
    return this.wire !== undefined;
  }

  connect(wire: Wire): void {
    this.wire = wire;
    wire.listen(
      text => this.receive(JSON.parse(text) as AgentMessage),
      () => {
        this.wire = undefined;
        for (const { reject } of this.unanswered.values()) reject(new Refusal(ENDED));
        setImmediate(() => this.listener.closed());
      },
    );
  }

  ask<Command extends keyof AgentRequests>(command: Command, body: Body<Command>) {
    return new Promise<ReturnType<AgentRequests[Command]>>((resolve, reject) => {
      if (!this.wire) return reject(new Refusal(ENDED));
      this.unanswered.set(this.tell(command, body), { resolve, reject });
    });
  }

  /** Does not wait, since a program that is busy with a file hears only at its next statement. */
  tell<Command extends keyof AgentRequests>(command: Command, body: Body<Command>): number {
    const request: AgentRequest = { kind: 'request', number: ++this.requestCount, command, body };
    this.wire?.send(JSON.stringify(request));
    return request.number;
  }

  /** A launched program that loses its connection ends itself. */
  hangUp(): void {
    this.wire?.close();
  }

  private receive(message: AgentMessage): void {
    // Events wait their turn behind answers, and behind what the program printed before it sent them.
    if (message.kind !== 'answer') return void setImmediate(() => this.listener.heard(message));
    const asker = this.unanswered.get(message.number);
    this.unanswered.delete(message.number);
    if (message.error === undefined) asker?.resolve(message.result);
    else asker?.reject(new Refusal(`That cannot be done: ${message.error}.`));
  }
}
