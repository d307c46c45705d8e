import Fastify, { type FastifyRequest } from "fastify"
import { authenticate, books, getMemo, listPersons, persons, type Search } from "./desk.ts"
import type { Write } from "./records.ts"

// The ceiling: it checks the session, and validates nothing.

const staffOf = async (request: FastifyRequest) => {
  const staff = await authenticate(request.headers.cookie)
  if (!staff) throw Object.assign(new Error("Sign in to continue."), { statusCode: 401 })
  return staff
}

await Fastify()
  .get("/health/ready", () => "ok")
  .post<{ Body: Write }>("/person.get", async (request) => {
    await staffOf(request)
    return persons.get(request.body)
  })
  .post<{ Body: Search }>("/person.list", async (request) => {
    await staffOf(request)
    return listPersons(request.body)
  })
  .post<{ Body: Write }>("/person.create", async (it) =>
    persons.create((await staffOf(it)).id, it.body),
  )
  .post<{ Body: Write }>("/person.update", async (it) =>
    persons.update((await staffOf(it)).id, it.body),
  )
  .post<{ Body: Write }>("/book.create", async (it) =>
    books.create((await staffOf(it)).id, it.body),
  )
  .post<{ Body: Write }>("/memo.get", async (it) => getMemo(await staffOf(it), it.body))
  .listen({ port: Number(process.env.PORT), host: "127.0.0.1" })
