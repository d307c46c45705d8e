import { initTRPC, TRPCError } from "@trpc/server"
import { createHTTPServer } from "@trpc/server/adapters/standalone"
import { z } from "zod"
import { authenticate, books, getMemo, listPersons, persons, type Staff } from "./desk.ts"

const text = z
  .string()
  .trim()
  .normalize("NFC")
  .min(1)
  .max(200)
  .regex(/^\P{Cc}*$/u)

const details = z.object({
  name: text,
  dateOfBirth: z.iso.date().refine((date) => date >= "1900-01-01" && new Date(date) <= new Date()),
  email: z.email().max(254).nullable(),
  phone: text.regex(/^[\d\s+()./-]+$/).nullable(),
  address: z.object({ line1: text, line2: text.nullable(), city: text, postalCode: text }),
})

const person = z.object({
  id: z.guid(),
  version: z.int().positive(),
  details,
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
})

const book = person.extend({
  details: z.object({ title: text, price: z.string().regex(/^-?\d+(\.\d\d?)?$/), pages: z.int() }),
})

const memo = person.extend({ details: z.object({ title: text, ownerId: z.guid() }) })

const page = z.object({
  items: z.array(
    z.object({
      id: z.guid(),
      version: z.int(),
      name: z.string(),
      dateOfBirth: z.string(),
      email: z.string().nullable(),
      city: z.string(),
      services: z.array(z.enum(["Water", "Electricity", "Gas"])),
    }),
  ),
  nextCursor: z.string().nullable(),
})

const t = initTRPC.context<{ staff: Staff | undefined }>().create()

const signedIn = t.procedure.use(({ ctx, next }) => {
  if (!ctx.staff) throw new TRPCError({ code: "UNAUTHORIZED" })
  return next({ ctx: { staff: ctx.staff } })
})

const editor = signedIn.use(({ ctx, next }) => {
  if (ctx.staff.role === "viewer") throw new TRPCError({ code: "FORBIDDEN" })
  return next()
})

const personRouter = t.router({
  get: signedIn
    .input(person.pick({ id: true }))
    .output(person)
    .query(({ input }) => persons.get(input)),
  list: signedIn
    .input(
      z.object({
        query: z.string().trim().max(254),
        cursor: z.string().nullable(),
        limit: z.int().min(1).max(100),
      }),
    )
    .output(page)
    .query(({ input }) => listPersons(input)),
  create: editor
    .input(person.pick({ id: true, details: true }))
    .output(person)
    .mutation(({ ctx, input }) => persons.create(ctx.staff.id, input)),
  update: editor
    .input(person.pick({ id: true, version: true, details: true }))
    .output(person)
    .mutation(({ ctx, input }) => persons.update(ctx.staff.id, input)),
})

const bookRouter = t.router({
  create: editor
    .input(book.pick({ id: true, details: true }))
    .output(book)
    .mutation(({ ctx, input }) => books.create(ctx.staff.id, input)),
})

const memoRouter = t.router({
  get: signedIn
    .input(memo.pick({ id: true }))
    .output(memo)
    .query(({ ctx, input }) => getMemo(ctx.staff, input)),
})

createHTTPServer({
  router: t.router({ person: personRouter, book: bookRouter, memo: memoRouter }),
  createContext: async ({ req }) => ({ staff: await authenticate(req.headers.cookie) }),
  middleware: (request, response, next) => {
    if (request.url === "/health/ready") response.end()
    else next()
  },
}).listen(Number(process.env.PORT), "127.0.0.1")
