import { Layer } from "effect"
import type { Feature } from "../../feature.ts"
import { addDemoPersons } from "./demo-persons.ts"
import { persons } from "./migrations/0003-persons.ts"
import { history } from "./migrations/0005-history.ts"
import { moveHistory } from "./migrations/20261223053100-move-history.ts"
import { searchPersons } from "./migrations/20261223054600-search-persons.ts"
import { sortPersons } from "./migrations/20261224201800-sort-persons.ts"
import { PersonHandlersLive } from "./person-handlers.ts"
import { PersonService } from "./person-service.ts"
import { personTable } from "./person-table.ts"

export const personFeature = {
  migrations: {
    "0003_persons": persons,
    "0005_history": history,
    "20261223053100_move_history": moveHistory,
    "20261223054600_search_persons": searchPersons,
    "20261224201800_sort_persons": sortPersons,
  },
  tables: [personTable],
  layer: Layer.merge(PersonHandlersLive, PersonService.Default),
  demo: addDemoPersons,
} satisfies Feature
