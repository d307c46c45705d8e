import { RequestNoteRpcs } from "@app/domain/features/request-notes/request-note-rpcs"
import { Layer } from "effect"
import { RequestNoteService } from "./request-note-service.ts"

export const RequestNoteHandlersLive = RequestNoteRpcs.toLayer({
  "requestNote.create": (request) => RequestNoteService.create(request),
  "requestNote.get": ({ id }) => RequestNoteService.get(id),
  "requestNote.update": (request) => RequestNoteService.update(request),
  "requestNote.delete": (ref) => RequestNoteService.remove(ref),
  "requestNote.list": (search) => RequestNoteService.list(search),
  "requestNote.count": (query) => RequestNoteService.count(query),
}).pipe(Layer.provide(RequestNoteService.Default))
