import type { Feature } from "../../feature.ts"
import { RequestNoteRpcs } from "./request-note-rpcs.ts"

export const requestNoteFeature = {
  rpcs: RequestNoteRpcs,
  routes: [],
  topics: [{ name: "requestNotes", needs: "requests.read", optIn: true }],
  // Whoever may read, edit or delete the request may do the same here.
  permissions: [],
  access: {
    "requestNote.create": "requests.edit",
    "requestNote.get": "requests.read",
    "requestNote.update": "requests.edit",
    "requestNote.delete": "requests.delete",
    "requestNote.list": "requests.read",
    "requestNote.count": "requests.read",
  },
} as const satisfies Feature
