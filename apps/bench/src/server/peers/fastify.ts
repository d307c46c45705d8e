import Fastify, { type FastifyRequest } from "fastify"
import { desk, type Details, type Search } from "./desk.ts"

// The ceiling: it checks the session, and validates nothing.

const staffOf = async (request: FastifyRequest) => {
  const staff = await desk.authenticate(request.headers.cookie)
  if (!staff) throw Object.assign(new Error("Sign in to continue."), { statusCode: 401 })
  return staff
}

interface Write {
  Body: { id: string; version: number; details: Details }
}

await Fastify()
  .get("/health/ready", () => "ok")
  .post<{ Body: { id: string } }>("/get", async (request) => {
    await staffOf(request)
    return desk.get(request.body)
  })
  .post<{ Body: Search }>("/list", async (request) => {
    await staffOf(request)
    return desk.list(request.body)
  })
  .post<Write>("/create", async (request) => desk.create(await staffOf(request), request.body))
  .post<Write>("/update", async (request) => desk.update(await staffOf(request), request.body))
  .listen({ port: Number(process.env.PORT), host: "127.0.0.1" })
