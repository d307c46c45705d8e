import { Atom, Result } from "@effect-atom/atom-react"
import { Array, Effect, Schema } from "effect"
import type { Source } from "../ui/form/combobox.tsx"
import { ClientId, Invoice } from "./invoice.ts"

const clientId = (number: number) => ClientId.make(`00000000-0000-4000-8000-00000000000${number}`)

const clients = [
  { id: clientId(1), name: "Harbour Books", detail: "Eastwick" },
  { id: clientId(2), name: "Harbour Bakery", detail: "Westfold" },
  { id: clientId(3), name: "Quarry Cycles", detail: "Eastwick" },
]

/** An application's atoms would ask its server. */
export const clientSource: Source<ClientId> = {
  search: Atom.family((query: string) =>
    Atom.make(
      Result.success(
        clients.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())),
      ),
    ),
  ),
  nameOf: Atom.family((id: ClientId) =>
    Atom.make(
      Effect.map(
        Array.findFirst(clients, (client) => client.id === id),
        ({ name }) => name,
      ),
    ),
  ),
}

export const sample = Schema.decodeSync(Invoice)({
  title: "Shelving",
  clientId: clientId(1),
  email: null,
  issuedOn: "2026-03-01",
  sendAt: "2026-03-02T17:30:15.000Z",
  discount: 2.5,
  order: null,
  copyTo: [clientId(2)],
  notes: "Deliver to the side door.\nRing twice.",
  terms: { urgent: false, days: 30 },
  reminders: ["Letter", "Mail"],
  payment: { _tag: "Transfer", reference: "HB-204" },
  lines: [{ item: "Oak shelf", quantity: 4, price: "112.50" }],
  address: { line1: "14 Quay Road", line2: null, city: "Eastwick", postalCode: "EW4 7PQ" },
  billingAddress: null,
})

/** What someone else makes of it. */
export const theirVersion = Schema.decodeSync(Invoice)({
  ...Schema.encodeSync(Invoice)(sample),
  title: "Bookcases",
  clientId: clientId(3),
  issuedOn: "2026-03-09",
  copyTo: [clientId(2), clientId(1)],
  reminders: ["Call"],
  address: { line1: "2 Mill Lane", line2: null, city: "Westfold", postalCode: "WF1 2AB" },
})
