namespace EpiReports.Files.Tables.Cells;

/// <summary>Recognises the labels that offices give to rows and columns of totals.</summary>
public static class TotalWords
{
    private static readonly HashSet<string> Totals =
    [
        "total", "totals", "tot", "subtotal", "sub_total", "grand_total", "sum", "all", "overall", "both", "both_sexes",
        "male_and_female", "males_and_females", "men_and_women", "insgesamt", "zusammen", "gesamt", "summe", "zwischensumme",
        "ensemble", "ambos_sexos", "todas_las_edades", "todas_las_causas", "totale", "totaal", "totalt", "i_alt", "yhteensä",
    ];

    /// <summary>After "all" or "total" these mean everything, unlike "all other sites" or "total gastrectomy".</summary>
    private static readonly HashSet<string> Wholes =
    [
        "ages", "age_groups", "persons", "people", "sexes", "genders", "races", "origins", "causes", "causes_of_death", "sites",
        "cancers", "cancer_sites", "areas", "regions", "years", "strata", "groups", "categories", "usual_residents", "national",
        "nacional", "population", "malignant_cancers", "invasive_cancer_sites",
    ];

    /// <summary>Whether the label can only mean a total.</summary>
    public static bool IsTotal(string label)
    {
        string name = CellText.Name(WithoutCode(WithoutRemark(label)));
        int gap = name.IndexOf('_');
        string rest = name[(gap + 1)..];
        return Totals.Contains(name)
            || (gap > 0 && name[..gap] is "all" or "total" && Wholes.Contains(rest.Replace("_combined", "")))
            || name.StartsWith("total_for_", StringComparison.Ordinal)
            || (gap > 0 && name[(name.LastIndexOf('_') + 1)..] is "total" or "subtotal" or "insgesamt" or "zusammen");
    }

    /// <summary>Whether the label starts as those of totals do.</summary>
    internal static bool MayBeTotal(string label) =>
        CellText.Name(label).Split('_') is ["total" or "all" or "subtotal", not "other", ..];

    /// <summary>"T:Total" and "MYE2 - Males" end in the label proper.</summary>
    internal static string WithoutCode(string label)
    {
        int colon = label.TrimEnd(':').LastIndexOf(':');
        int dash = label.LastIndexOf(" - ", StringComparison.Ordinal);
        return colon >= 0 ? label[(colon + 1)..] : dash >= 0 ? label[(dash + 3)..] : label;
    }

    internal static string WithoutRemark(string label) =>
        label.AsSpan().IndexOfAny('(', '[') is > 0 and int bracket ? label[..bracket].TrimEnd() : label;
}
