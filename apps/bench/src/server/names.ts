const list = (text: string) => text.trim().split(/\s+/)

// Each list has its commonest first.

export const givenNames = list(`
  Mary James David Sarah John Michael Emma Robert Jennifer William Linda Thomas Susan Daniel Laura
  Mohammed Karen Paul Jessica Mark Emily Andrew Anna Christopher Helen Peter Maria Richard Sophie
  Matthew Olivia Stephen Rachel Joseph Hannah George Claire Charles Lucy Anthony Julie Kevin Amy
  Brian Rebecca Jack Chloé Simon Zoë Oliver Fatima Harry Priya José Aisha Wei Grace Ian Ruth Omar
  Alice Samuel Katarzyna Luca Margaret Piotr Elizabeth Rahul Catherine Seán Nicola Björn Yasmin
`)

export const surnames = list(`
  Smith Jones Williams Taylor Brown Davies Evans Wilson Thomas Johnson Roberts Robinson Thompson
  Wright Walker White Edwards Hughes Green Hall Lewis Harris Clarke Patel Jackson Wood Turner Martin
  Cooper Hill Ward Morris Moore Clark Lee King Baker Harrison Morgan Allen James Scott Phillips
  Watson Davis Parker Price Bennett Young Griffiths Mitchell Kelly Cook Carter Richardson Bailey
  Collins Bell Shaw Murphy Miller Cox Richards Khan Marshall Anderson Simpson Ellis Adams Singh
  Begum Wilkinson Foster Chapman Powell Webb Rogers Gray Mason Ali Hunt Hussain Campbell Matthews
  Owen Palmer Holmes Mills Barnes Knight Lloyd Butler Russell Barker Fisher Stevens Jenkins Murray
  Dixon Harvey O’Brien García Müller Nguyễn Kowalski Okafor Rossi Chen Silva Fernández
`)

export const streets = list(`
  Station Church Park Victoria London Mill Manor Queens Kings Albert York School Windsor Grange
  Highfield Springfield Quarry Orchard Harbour Chester Stanley Alexandra Richmond Castle Bridge
`)

export const cities = list("Eastwick Riverton Lakemouth Northwick Ashford Westbury Kingsmere")

export const mailHosts = list("example.com example.org example.net mail.example post.example")

export const syllables = list(`
  al bro cas dun el far gil hol im jen kar lor mül nor os pet ran sil tor ul van wes yar ash ber cor
  del fen gra ton ley ford man ski ez ini ova berg wick ham ott ard qui zan chi mac stein
`)
