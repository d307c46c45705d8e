import { RequestRpcs } from "@app/domain/features/requests/request-rpcs"
import { Layer } from "effect"
import { RequestService } from "./request-service.ts"

export const RequestHandlersLive = RequestRpcs.toLayer({
  "request.create": (request) => RequestService.create(request),
  "request.get": ({ id }) => RequestService.get(id),
  "request.update": (request) => RequestService.update(request),
  "request.move": (request) => RequestService.move(request),
  "request.delete": (ref) => RequestService.remove(ref),
  "request.list": (search) => RequestService.list(search),
  "request.count": (query) => RequestService.count(query),
}).pipe(Layer.provide(RequestService.Default))
