import { HttpRouter, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Rpc, RpcGroup, RpcMiddleware, RpcSerialization, RpcServer } from "@effect/rpc"
import { Context, Effect, Layer, Schema } from "effect"
import { createServer } from "node:http"
import { authenticate, books, getMemo, listPersons, persons, type Staff } from "../desk.ts"

// The library's floor: set up as its README shows, with the same checks and data access as tRPC.

const Text = Schema.Trim.pipe(
  Schema.minLength(1),
  Schema.maxLength(200),
  Schema.pattern(/^\P{Cc}*$/u),
)

const recordOf = <A, I>(details: Schema.Schema<A, I>) =>
  Schema.Struct({
    id: Schema.UUID,
    version: Schema.Int.pipe(Schema.positive()),
    details,
    createdAt: Schema.String,
    updatedAt: Schema.String,
  })

const Person = recordOf(
  Schema.Struct({
    name: Text,
    dateOfBirth: Schema.String.pipe(
      Schema.pattern(/^\d{4}-\d\d-\d\d$/),
      Schema.filter((date) => date >= "1900-01-01" && new Date(date) <= new Date()),
    ),
    email: Schema.NullOr(Schema.String.pipe(Schema.maxLength(254), Schema.pattern(/^\S+@\S+$/))),
    phone: Schema.NullOr(Text.pipe(Schema.pattern(/^[\d\s+()./-]+$/))),
    address: Schema.Struct({
      line1: Text,
      line2: Schema.NullOr(Text),
      city: Text,
      postalCode: Text,
    }),
  }),
)

const Price = Schema.String.pipe(Schema.pattern(/^-?\d+(\.\d\d?)?$/))

const Book = recordOf(Schema.Struct({ title: Text, price: Price, pages: Schema.Int }))

const Memo = recordOf(Schema.Struct({ title: Text, ownerId: Schema.UUID }))

const Page = Schema.Struct({
  items: Schema.Array(
    Schema.Struct({
      id: Schema.UUID,
      version: Schema.Int,
      name: Schema.String,
      dateOfBirth: Schema.String,
      email: Schema.NullOr(Schema.String),
      city: Schema.String,
      services: Schema.Array(Schema.Literal("Water", "Electricity", "Gas")),
    }),
  ),
  nextCursor: Schema.NullOr(Schema.String),
})

const Search = Schema.Struct({
  query: Schema.Trim.pipe(Schema.maxLength(254)),
  cursor: Schema.NullOr(Schema.String),
  limit: Schema.Int.pipe(Schema.between(1, 100)),
})

class Member extends Context.Tag("Member")<Member, Staff>() {}

class SignedIn extends RpcMiddleware.Tag<SignedIn>()("SignedIn", { provides: Member }) {}

class Rpcs extends RpcGroup.make(
  Rpc.make("person.get", { payload: Person.pick("id"), success: Person }),
  Rpc.make("person.list", { payload: Search, success: Page }),
  Rpc.make("person.create", { payload: Person.pick("id", "details"), success: Person }),
  Rpc.make("person.update", { payload: Person.pick("id", "version", "details"), success: Person }),
  Rpc.make("book.create", { payload: Book.pick("id", "details"), success: Book }),
  Rpc.make("memo.get", { payload: Memo.pick("id"), success: Memo }),
).middleware(SignedIn) {}

const asEditor = <A>(write: (staffId: string) => Promise<A>) =>
  Member.pipe(
    Effect.filterOrDieMessage(({ role }) => role !== "viewer", "Forbidden"),
    Effect.flatMap(({ id }) => Effect.promise(() => write(id))),
  )

const HandlersLive = Rpcs.toLayer({
  "person.get": (input) => Effect.promise(() => persons.get(input)),
  "person.list": (input) => Effect.promise(() => listPersons(input)),
  "person.create": (input) => asEditor((staffId) => persons.create(staffId, input)),
  "person.update": (input) => asEditor((staffId) => persons.update(staffId, input)),
  "book.create": (input) => asEditor((staffId) => books.create(staffId, input)),
  "memo.get": (input) =>
    Effect.flatMap(Member, (staff) => Effect.promise(() => getMemo(staff, input))),
})

const SignedInLive = Layer.succeed(SignedIn, ({ headers }) =>
  Effect.promise(() => authenticate(headers["cookie"])).pipe(
    Effect.filterOrDieMessage((staff) => staff !== undefined, "Sign in to continue."),
  ),
)

const HealthLive = HttpRouter.Default.use((router) =>
  router.get("/health/ready", HttpServerResponse.text("ok")),
)

const ServerLive = HttpRouter.Default.serve().pipe(
  Layer.provide([RpcServer.layer(Rpcs), HealthLive]),
  Layer.provide([HandlersLive, SignedInLive, RpcServer.layerProtocolHttp({ path: "/rpc" })]),
  Layer.provide(RpcSerialization.layerNdjson),
  Layer.provide(
    NodeHttpServer.layer(createServer, { port: Number(process.env.PORT), host: "127.0.0.1" }),
  ),
)

NodeRuntime.runMain(Layer.launch(ServerLive))
