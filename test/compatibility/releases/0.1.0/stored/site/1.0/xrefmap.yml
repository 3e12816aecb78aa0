### YamlMime:XRefMap
sorted: true
baseUrl: https://example.org/tides/1.0/
references:
- uid: Tides.Survey
  name: Tides.Survey
  href: api/Tides.Survey.html
  commentId: N:Tides.Survey
  fullName: Tides.Survey
  nameWithType: Tides.Survey
- uid: Tides.Survey.Sounding
  name: Sounding
  href: api/Tides.Survey.Sounding.html
  commentId: T:Tides.Survey.Sounding
  fullName: Tides.Survey.Sounding
  nameWithType: Sounding
- uid: Tides.Survey.Sounding.#ctor
  name: Sounding()
  href: api/Tides.Survey.Sounding.html#Tides_Survey_Sounding__ctor
  commentId: M:Tides.Survey.Sounding.#ctor
  fullName: Tides.Survey.Sounding.Sounding()
  nameWithType: Sounding.Sounding()
- uid: Tides.Survey.Sounding.#ctor*
  name: Sounding
  href: api/Tides.Survey.Sounding.html#Tides_Survey_Sounding__ctor_
  commentId: Overload:Tides.Survey.Sounding.#ctor
  fullName: Tides.Survey.Sounding.Sounding
  nameWithType: Sounding.Sounding
