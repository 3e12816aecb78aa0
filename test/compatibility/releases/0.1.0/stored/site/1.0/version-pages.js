(window.csdocPages ??= {})["1.0"] = ["404.html","api/Tides.Survey.Sounding.html","api/Tides.Survey.html","api/index.html","docs/deep/datum.html","docs/gauges.html","hierarchy.html","index.html"];
