import { HttpBody } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Array, Chunk, Effect, Stream } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { postRpc, requestLine } from "../../testing/raw-rpc.ts"
import { unique } from "../../testing/sample.ts"
import { limits } from "../limits.ts"

const repliesTo = Effect.fnUntraced(function* (body: string) {
  const { http } = yield* signInAs("admin")
  return Chunk.toArray(yield* Stream.runCollect(postRpc(http, body)))
})

const refusalOf = Effect.fnUntraced(function* (body: HttpBody.HttpBody) {
  const { http } = yield* signInAs("admin")
  const response = yield* http.post("/rpc", { body })
  return [response.status, yield* response.json]
})

const good = requestLine("staff.me", {}, "good")
const succeeded = { requestId: "good", exit: { _tag: "Success" } }
const nested = (levels: number) => `${"[".repeat(levels)}${"]".repeat(levels)}`

layer(AppTest, { excludeTestServices: true })("POST /rpc", (it) => {
  it.scoped("needs neither message headers nor a final newline, and takes any line ending", () =>
    Effect.gen(function* () {
      const bare = JSON.stringify({ _tag: "Request", id: "good", tag: "staff.me" })
      expect(yield* repliesTo(`${good}\r\n\r\n${bare}`)).toMatchObject([succeeded, succeeded])
    }),
  )

  it.scoped("answers in ASCII, which no packet boundary can garble", () =>
    Effect.gen(function* () {
      const { http } = yield* signInAs("admin")
      const line = requestLine("staff.me", {}, "Zoë 李 🙂")
      const response = yield* http.post("/rpc", { body: HttpBody.text(line) })

      expect(yield* response.text).toMatch(/^[ -~]+\n$/)
      expect(yield* repliesTo(line)).toMatchObject([{ requestId: "Zoë 李 🙂" }])
    }),
  )

  it.scoped.each([
    ["no JSON", "{oops", "JSON object"],
    ["no object", "42", "JSON object"],
    ["no ID", '{"_tag":"Request","tag":"staff.me"}', "id: is missing"],
    ["another kind of message", '{"_tag":"Ack","id":"1"}', "_tag"],
    ["an unknown RPC", requestLine("staff.fly", {}), "there is no RPC"],
    ["an inherited name", requestLine("constructor", {}), "there is no RPC"],
    ["bad headers", '{"_tag":"Request","id":"1","tag":"staff.me","headers":7}', "headers"],
    [
      "deep nesting",
      requestLine("staff.me", { a: "?" }).replace('"?"', nested(100_000)),
      "deeper than 16",
    ],
    ["a long list", requestLine("staff.me", { a: Array.range(0, 1000) }), "over 1000"],
  ] as const)("a line with %s gets its own error, and disturbs no other", ([, line, reason]) =>
    Effect.gen(function* () {
      const [before, refusal, after] = yield* repliesTo([good, line, good].join("\n"))

      expect([before, after]).toMatchObject([succeeded, succeeded])
      expect(JSON.stringify(refusal)).toContain("MalformedMessageError")
      expect(JSON.stringify(refusal)).toContain(reason)
    }),
  )

  it.scoped("a bad payload gets an error that names each field, and never echoes a password", () =>
    Effect.gen(function* () {
      const details = { name: "a\u0000b", email: "nobody", role: "clerk" }
      const replies = yield* repliesTo(
        requestLine("staff.create", { id: unique(), details, password: "secret" }),
      )
      const problems = [
        {
          field: "details.name",
          message: "Remove line breaks, tabs and other control characters.",
        },
        { field: "details.email", message: "Enter an email address, such as name@example.com." },
        { field: "password", message: "Use at least 8 characters." },
      ]

      expect(replies).toMatchObject([
        { exit: { cause: { error: { _tag: "InvalidPayloadError", problems } } } },
      ])
      expect(JSON.stringify(replies)).not.toContain("secret")
    }),
  )

  it.scoped("a stream holds up no call that is sent with it", () =>
    Effect.gen(function* () {
      const { http } = yield* signInAs("viewer")
      const replies = yield* postRpc(http, `${requestLine("change.watch", {})}\n${good}`).pipe(
        Stream.takeUntil((reply) => "exit" in reply),
        Stream.runLast,
        Effect.flatten,
      )
      expect(replies).toMatchObject(succeeded)
    }),
  )

  it.scoped("takes a request at its limits, and refuses one beyond them", () =>
    Effect.gen(function* () {
      const calls = (count: number) => Array.replicate(good, count).join("\n")
      const oversized = good.padEnd(limits.rpcBodyBytes + 1)
      const undeclared = HttpBody.stream(Stream.encodeText(Stream.make(oversized, oversized)))
      const tooLarge = [413, { _tag: "BodyTooLargeError" }]

      expect(yield* repliesTo(calls(20).padEnd(limits.rpcBodyBytes))).toHaveLength(20)
      expect(yield* refusalOf(HttpBody.text(calls(21)))).toMatchObject([
        413,
        { _tag: "TooManyCallsError" },
      ])
      expect(yield* refusalOf(HttpBody.text(oversized))).toMatchObject(tooLarge)
      expect(yield* refusalOf(undeclared)).toMatchObject(tooLarge)
    }),
  )

  it.scoped("refuses a body that is empty or isn't UTF-8", () =>
    Effect.gen(function* () {
      const latin1 = Buffer.from(requestLine("staff.me", { name: "Zoë" }), "latin1")

      expect(yield* refusalOf(HttpBody.empty)).toMatchObject([
        400,
        { message: "Malformed RPC message: the body is empty." },
      ])
      expect(yield* refusalOf(HttpBody.uint8Array(latin1))).toMatchObject([
        400,
        { message: "Malformed RPC message: it isn't UTF-8." },
      ])
    }),
  )
})
