namespace EpiReports.Web.Tests.Sites;

/// <summary>An invented registry and the definitions that every test site serves.</summary>
internal static class SampleRegistry
{
    public const string Title = "Cancer <script>alert(1)</script> & co";

    /// <summary>Has three times the cases of the others, and so is marked for review.</summary>
    public const string MarkedArea = "<img src=x onerror=alert(2)>";

    /// <summary>Three of the cases have no area, which the accounting must withhold.</summary>
    public const string Tables = $"""
        CREATE TABLE population AS
        SELECT area, age, year, 50000 AS person_years
        FROM unnest(ARRAY['North', 'South', 'East', 'West', 'Île #1', 'Harbour', 'Moor', '{MarkedArea}']) AS area,
             unnest(ARRAY['0-49', '50+']) AS age, generate_series(2021, 2023) AS year;
        CREATE TABLE cases AS
        SELECT area, age, year, CASE WHEN area = '{MarkedArea}' THEN 60 ELSE 20 END AS cases FROM population
        UNION ALL SELECT NULL, '50+', 2023, 3;
        CREATE TABLE study AS
        SELECT * FROM (VALUES ('all', 'exposed', 60, 1000), ('all', 'unexposed', 30, 1000))
            AS t (stratum, exposure, cases, person_years);
        CREATE TABLE gate AS SELECT 1 AS open;
        """;

    public static string Study(string title, string more = "", string query = "select * from study") => $"""
        title: {title}
        design: person-time
        reference: unexposed
        queries:
          counts: {query}
        {more}
        """;

    public static void WriteDefinitions(ScratchFolder templates)
    {
        templates.Write("cancer.yaml", $$"""
            title: "{{Title}}"
            design: registry
            split: true
            schedule: { cron: "30 2 29 2 *", time_zone: America/New_York }
            queries:
              cases: select * from cases
              population: select * from population
            """);
        templates.Write("study.yaml", Study("A study"));
        templates.Write("restricted.yaml", Study("For staff", "roles: [staff]"));
        templates.Write("failing.yaml", Study("Failing", query: "select * from secret_table"));
        templates.Write("broken.yaml", Study("Broken", "confidense: 0.9"));
    }
}
