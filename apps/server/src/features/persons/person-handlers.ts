import { personFeature } from "@app/domain/features/persons/feature"
import { Layer } from "effect"
import { PersonHistoryService } from "./person-history-service.ts"
import { PersonService } from "./person-service.ts"

export const PersonHandlersLive = personFeature.rpcs
  .toLayer({
    "person.create": (request) => PersonService.create(request),
    "person.get": ({ id }) => PersonService.get(id),
    "person.update": (request) => PersonService.update(request),
    "person.delete": (ref) => PersonService.remove(ref),
    "person.list": (search) => PersonService.list(search),
    "person.count": (query) => PersonService.count(query),
    "person.checkEmail": ({ id, email }) => PersonService.checkEmail(id, email),
    "person.emailHolders": ({ id, email }) => PersonService.emailHolders(id, email),
    "history.list": (search) => PersonHistoryService.list(search),
  })
  .pipe(Layer.provide([PersonService.Default, PersonHistoryService.Default]))
