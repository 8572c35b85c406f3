/** Whether one socket is at work. */
import { realMillis } from "./node.js"
import type { Work } from "./work.js"

/** What lies under a socket. That of a TLS socket counts plain text, and has the handle of the wire as its parent. */
export interface Handle {
  readonly bytesRead: number
  readonly bytesWritten: number
  readonly reading?: boolean
  readonly _parent?: Handle
}

export interface Socket {
  readonly _handle: Handle | null
  readonly bytesRead: number
  readonly connecting: boolean
  readonly destroyed: boolean
  readonly readable: boolean
  readonly writable: boolean
  readonly localPort?: number
  readonly remotePort?: number
  readonly remoteAddress?: string
  /** Only a socket that a server of this process has accepted has one. */
  readonly server?: { readonly address: () => unknown } | null
}

export const wireOf = ({ _handle: handle }: Socket): Handle | undefined => handle?._parent ?? handle ?? undefined

/** An answer is complete once no more of it has come for this long. */
const QUIET_MILLIS = 20

/** A large answer comes in parts, as the sender's buffer fills. So it gets longer to go on. */
const LARGE_ANSWER_BYTES = 4096
const QUIET_MILLIS_IF_LARGE = 150

/** A client may need a moment before its first byte, as `fetch` does to compile its parser. */
const FIRST_BYTE_MILLIS = 250

/** A request to another process. */
interface Exchange extends Work {
  readonly readBefore: number
  /** When bytes of the answer last came. */
  heardAt?: number
}

/** Whether the one has written bytes that the other is waiting to read. One that has paused leaves them for later. */
const isSending = (from: Socket, to: Socket): boolean => {
  const [sender, receiver] = [wireOf(from), wireOf(to)]
  return !!sender && !!receiver?.reading && sender.bytesWritten > receiver.bytesRead
}

export class Connection {
  readonly socket: Socket
  readonly isAccepted: boolean
  /** The path of a Unix socket: the one that it connects to, or was accepted on. */
  readonly path: unknown
  /** Whether the other end is in this process too. */
  isLocal = false
  /** That other end. Those of Unix sockets cannot be told apart, but there bytes arrive as they are written. */
  peer: Socket | undefined = undefined

  private isNew: boolean
  private read = 0
  private written = 0
  private exchange: Exchange | undefined = undefined
  private readonly works: Record<string, Work> = {}

  constructor(socket: Socket, isNew: boolean, path?: unknown) {
    this.isNew = isNew
    this.isAccepted = !!socket.server
    this.path = socket.server && socket.remotePort === undefined ? socket.server.address() : path
    this.socket = socket
    this.read = socket.bytesRead
    this.written = socket._handle?.bytesWritten ?? 0
  }

  /** The program is about to write. If all that it wrote before has had an answer, this is a new request. */
  noteWrite(): void {
    this.isNew = false
    const readBefore = (this.read = this.socket.bytesRead)
    if (this.exchange?.readBefore === readBefore) return
    const address = (): string => this.address()
    this.exchange = {
      kind: "socket",
      get name() {
        return `a request to ${address()}`
      },
      readBefore
    }
  }

  /** Looks at the counters. Returns whether any bytes have moved since the last look. */
  update(): boolean {
    const [read, written] = [this.socket.bytesRead, this.socket._handle?.bytesWritten ?? this.written]
    const [hasRead, hasWritten] = [read !== this.read, written !== this.written]
    // HTTP/2 writes past the socket's methods.
    if (hasWritten && !hasRead) this.noteWrite()
    if (hasRead && this.exchange) this.exchange.heardAt = realMillis()
    if (hasRead) this.isNew = false
    this.read = read
    this.written = written
    return hasRead || hasWritten
  }

  /** A pair of local sockets is looked at from its client's side. What a server writes to another process asks for nothing. */
  work(): Work | undefined {
    const { socket, peer, exchange } = this
    if (this.isAccepted) return undefined
    if (peer && (isSending(socket, peer) || isSending(peer, socket))) return this.named("a transfer to or from")
    if (this.isLocal) return this.isNew ? this.named("the first request to", FIRST_BYTE_MILLIS) : undefined
    if (!exchange) return this.isNew ? this.named("a new connection to") : undefined
    const isLarge = this.read - exchange.readBefore >= LARGE_ANSWER_BYTES
    const quietAt = (exchange.heardAt ?? Infinity) + (isLarge ? QUIET_MILLIS_IF_LARGE : QUIET_MILLIS)
    return realMillis() < quietAt ? exchange : undefined
  }

  private address(): string {
    const { remoteAddress, remotePort } = this.socket
    return remotePort === undefined ? String(this.path ?? "a server") : `${remoteAddress}:${remotePort}`
  }

  private named(what: string, graceMillis?: number): Work {
    const address = (): string => this.address()
    return (this.works[what] ??= {
      kind: "socket",
      get name() {
        return `${what} ${address()}`
      },
      ...(graceMillis && { graceMillis })
    })
  }
}
