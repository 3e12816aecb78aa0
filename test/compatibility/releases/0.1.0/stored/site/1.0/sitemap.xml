<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.org/tides/1.0/</loc></url>
<url><loc>https://example.org/tides/1.0/docs/deep/datum.html</loc></url>
<url><loc>https://example.org/tides/1.0/docs/gauges.html</loc></url>
<url><loc>https://example.org/tides/1.0/api/index.html</loc></url>
<url><loc>https://example.org/tides/1.0/hierarchy.html</loc></url>
<url><loc>https://example.org/tides/1.0/api/Tides.Survey.Sounding.html</loc></url>
<url><loc>https://example.org/tides/1.0/api/Tides.Survey.html</loc></url>
</urlset>
