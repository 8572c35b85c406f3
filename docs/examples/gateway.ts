// A gateway that takes its time budget from the `grpc-timeout` header, and passes on what is left to a backend.
import { Cache, Cause, Effect, Exit, Option, Schedule, Stream } from "effect"
import {
  HttpClient,
  HttpClientRequest,
  HttpClientResponse,
  HttpRouter,
  HttpServerRequest,
  HttpServerResponse
} from "effect/http"
import { type SystemClock, TimeBudget, TimeCodec, TimeValue } from "effect-time"

const OWN_LIMIT = TimeValue.seconds(5)

/** The limit that the client asks for, capped by the server's own. */
const requestLimit = Effect.gen(function* () {
  const request = yield* HttpServerRequest.HttpServerRequest
  const header = request.headers["grpc-timeout"]
  if (header === undefined) return OWN_LIMIT
  const asked = yield* TimeCodec.grpcTimeout.decode(header)
  return TimeValue.min(asked, OWN_LIMIT)
})

/** Runs a handler under its request's limit. */
export const withBudget = <E, R>(handler: Effect.Effect<HttpServerResponse.HttpServerResponse, E, R>) =>
  requestLimit.pipe(
    Effect.flatMap((limit) => TimeBudget.timeout(handler, limit)),
    Effect.catchTag("TimeDecodeError", () =>
      Effect.succeed(HttpServerResponse.text("Bad grpc-timeout", { status: 400 }))
    ),
    Effect.catchTag("TimeoutError", () => Effect.succeed(HttpServerResponse.empty({ status: 504 })))
  )

/** Adds what is left to a request. With no time left it fails, since some proxies take a header of 0 as no limit. */
export const passOnBudget = Effect.fnUntraced(function* (request: HttpClientRequest.HttpClientRequest) {
  const left = yield* TimeBudget.remaining
  if (Option.isNone(left)) return request
  if (TimeValue.equals(left.value, TimeValue.zero))
    return yield* new Cause.TimeoutError("No time is left for the request")
  const header = yield* TimeCodec.grpcTimeout.encode(left.value)
  return HttpClientRequest.setHeader(request, "grpc-timeout", header)
})

/** `retryTransient` adds the wait that `Retry-After` asks for by itself. So the schedule must end if that would not fit. */
const retryAfterFits = Effect.fnUntraced(function* (attempt: Schedule.InputMetadata<unknown>) {
  const left = yield* TimeBudget.remaining
  return Option.isNone(left) || HttpClient.retryAfterAtMost(TimeValue.toDuration(left.value))(attempt)
})

const backOff = Schedule.exponential("100 millis").pipe(Schedule.while(retryAfterFits), TimeBudget.schedule)

/** A client that passes on the budget with each attempt, and retries only while the next delay fits. */
const makeClient = (backendUrl: string) =>
  Effect.map(HttpClient.HttpClient, (client) =>
    client.pipe(
      HttpClient.mapRequest(HttpClientRequest.prependUrl(backendUrl)),
      HttpClient.mapRequestEffect(passOnBudget),
      HttpClient.retryTransient({ schedule: backOff })
    )
  )

export const gateway = (backendUrl: string) =>
  HttpRouter.use(
    Effect.fnUntraced(function* (router) {
      const client = yield* makeClient(backendUrl)

      // Callers share the lookup. So it leaves the first caller's budget behind, and sets a limit of its own.
      const lookUp = (path: string) =>
        client.get(path).pipe(
          Effect.flatMap((response) => response.text),
          TimeBudget.timeout(OWN_LIMIT),
          TimeBudget.detached
        )
      const cache = yield* Cache.makeWith(lookUp, {
        capacity: 1000,
        timeToLive: (exit) => (Exit.isSuccess(exit) ? "1 minute" : 0)
      })
      const rates = Effect.map(Cache.get(cache, "/rates"), HttpServerResponse.text)

      const stock = Effect.gen(function* () {
        const response = yield* client.get("/stock")
        return HttpServerResponse.text(yield* response.text, { status: response.status })
      })

      // The body is sent after the handler has ended, and the handler's limit with it. So the body takes what is left.
      const report = Effect.gen(function* () {
        const services = yield* Effect.context<SystemClock.SystemClock>()
        const left = Option.getOrElse(yield* TimeBudget.remaining, () => OWN_LIMIT)
        const body = HttpClientResponse.stream(client.get("/report"))
        const limited = TimeBudget.timeoutStream(body, left)
        return HttpServerResponse.stream(Stream.provideContext(limited, services))
      })

      yield* router.add("GET", "/rates", withBudget(rates))
      yield* router.add("GET", "/stock", withBudget(stock))
      yield* router.add("GET", "/report", withBudget(report))
    })
  )
