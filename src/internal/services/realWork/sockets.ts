/**
 * Finds the sockets of this process, and the pairs among them. A hook would miss a socket that was opened before it, as
 * those of a pool are. So this wraps the methods that connect and write.
 */
import { replaceMethod } from "../../base/replace.js"
import { Connection, type Socket } from "./connection.js"
import { activeHandles, builtinModule } from "./node.js"
import type { Watcher } from "./work.js"

interface Net {
  readonly Socket: { new (): Socket; readonly prototype: Socket }
}

type Listener = (message: { readonly socket: Socket }) => void

interface Channels {
  readonly subscribe: (name: string, listener: Listener) => void
  readonly unsubscribe: (name: string, listener: Listener) => void
}

const ACCEPTED = "net.server.socket"

/** `connect` takes a path, options, or an array that starts with the options. */
const pathIn = (argument: unknown): string | undefined =>
  Array.isArray(argument)
    ? pathIn(argument[0])
    : typeof argument === "string"
      ? argument
      : ((argument as { readonly path?: string } | undefined)?.path ?? undefined)

const isOtherEnd = ({ socket, path }: Connection, accepted: Connection): boolean =>
  socket.remotePort === undefined
    ? path !== undefined && path === accepted.path
    : socket.remotePort === accepted.socket.localPort && socket.localPort === accepted.socket.remotePort

export const watchSockets = (): Watcher => {
  const net = builtinModule<Net>("net")
  const channels = builtinModule<Channels>("diagnostics_channel")
  const connections = new Map<Socket, Connection>()
  let events = 0

  const add = (socket: Socket, isNew: boolean, path?: unknown): Connection => {
    const connection = new Connection(socket, isNew, path)
    connections.set(socket, connection)
    return connection
  }

  /** When TLS starts on a client's socket, the TLS socket takes its place, as a new connection. */
  const noteTls = (socket: Socket): void => {
    const wire = socket._handle?._parent
    if (!wire || socket.server || connections.has(socket)) return
    const under = [...connections.values()].find((one) => one.socket._handle === wire)
    if (under && connections.delete(under.socket)) add(socket, true, under.path)
  }

  const pair = (client: Connection): void => {
    if (client.isLocal || client.isAccepted || client.socket.connecting) return
    for (const other of connections.values()) {
      if (!other.isAccepted || !isOtherEnd(client, other)) continue
      client.isLocal = true
      if (client.socket.remotePort !== undefined) client.peer = other.socket
    }
  }

  const before = (method: string, note: (socket: Socket, argument: unknown) => void): (() => void) =>
    replaceMethod<(...args: Array<unknown>) => unknown>(
      net.Socket.prototype,
      method,
      (original) =>
        function (this: Socket, ...args) {
          note(this, args[0])
          return original.apply(this, args)
        }
    )

  const noteWrite = (socket: Socket): void => {
    noteTls(socket)
    // The pipes to a child process and those of the console go one way, and have no answers.
    const connection = connections.get(socket) ?? (socket.readable ? add(socket, false) : undefined)
    connection?.noteWrite()
  }

  const onAccepted: Listener = ({ socket }) => {
    add(socket, false)
    // A server may close a socket before the next look.
    connections.forEach(pair)
  }

  for (const handle of activeHandles())
    if (handle instanceof net.Socket && handle.readable && handle.writable) add(handle, false)
  channels.subscribe(ACCEPTED, onAccepted)
  const restores = [
    before("connect", (socket, argument) => add(socket, true, pathIn(argument))),
    before("_read", noteTls),
    before("_write", noteWrite),
    before("_writev", noteWrite),
    before("_final", () => events++),
    before("_destroy", () => events++)
  ]

  return {
    collect: (into) => {
      if (connections.size === 0) return
      for (const connection of connections.values()) {
        if (connection.update()) events++
        pair(connection)
        const work = connection.socket.destroyed ? void connections.delete(connection.socket) : connection.work()
        if (work) into.push(work)
      }
    },
    events: () => events,
    stop: () => {
      channels.unsubscribe(ACCEPTED, onAccepted)
      for (const restore of restores) restore()
    }
  }
}
