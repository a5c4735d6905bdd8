namespace EpiReports.Files.Tests.Definitions;

/// <summary>The least that each kind of definition needs, in four lines, and definitions that use every key.</summary>
internal static class SampleDefinitions
{
    public const string Registry = "title: T\ndesign: registry\nqueries:\n  { cases: select 1, population: select 2 }\n";
    public const string Counts = "title: T\ndesign: case-control\nreference: no\nqueries: { counts: select 1 }\n";
    public const string People = "title: T\ndesign: person-time\nqueries: { people: select 1 }\nperiod_breaks: [1960]\n";

    public const string FullRegistry = """
        title: Cancer in Måløy
        design: registry
        queries:
          cases: |
            select age, year
            from tumours
          population: select 2
          reference_rates: select 3
        schedule: { cron: "30 2 * * *", time_zone: Europe/Oslo }
        confidence: 0.9
        reference: 01
        hide_below: 10
        unreliable_below: 16
        per: 1000
        event: mortality
        sections: [trends, summary]
        organisation: Invented Registry
        logo: logo.png
        paper: letter
        text: { summary: "*Invented*" }
        deliver: { folder: out, email: { to: [ann@example.org], when: changed } }
        allow_fewer_cases: true
        roles: [staff]
        compare_by: district
        years: { from: 2016, to: 2020 }
        complete_through: 2019
        standard: { 50: 1, 0: 3 }
        ages: { from: 0, to: 64 }
        unknown_age: scale
        outcomes: { Prostate: { sex: M }, Skin: { in_total: false } }
        split: true
        """;

    public const string FullFollowUp = People + """
        age_breaks: [15, 40.5]
        since_entry_breaks: [0, 10]
        adjust_for: [sex]
        beyond_rates: refuse
        reference: low
        levels: [low, high]
        """;
}
