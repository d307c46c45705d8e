import { personFeature } from "@app/domain/features/persons/feature"
import { Layer } from "effect"
import { authorize, Permit } from "../../auth/permit.ts"
import { PersonHistoryService } from "./person-history-service.ts"
import { PersonService } from "./person-service.ts"

export const PersonHandlersLive = personFeature.rpcs
  .toLayer({
    "person.create": (request) => PersonService.create(request).pipe(authorize(Permit.edit)),
    "person.get": ({ id }) => PersonService.get(id).pipe(authorize(Permit.read)),
    "person.update": (request) => PersonService.update(request).pipe(authorize(Permit.edit)),
    "person.delete": (ref) => PersonService.remove(ref).pipe(authorize(Permit.delete)),
    "person.list": (search) => PersonService.list(search).pipe(authorize(Permit.read)),
    "person.count": ({ query }) => PersonService.count(query).pipe(authorize(Permit.read)),
    "person.checkEmail": ({ id, email }) =>
      PersonService.checkEmail(id, email).pipe(authorize(Permit.read)),
    "person.emailHolders": ({ id, email }) =>
      PersonService.emailHolders(id, email).pipe(authorize(Permit.read)),
    "history.list": (search) => PersonHistoryService.list(search).pipe(authorize(Permit.read)),
  })
  .pipe(Layer.provide([PersonService.Default, PersonHistoryService.Default]))
