using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Import.Layout;

/// <summary>What a column's name, or a label, says about its meaning.</summary>
internal static class Words
{
    private static readonly HashSet<string> Ages = Set(
        "age ages agegroup agegroups agegrp agegp ageband agecat alter altersgruppe altersgruppen altersjahre altersjahr "
        + "edad âge età leeftijd ålder alder idade");

    private static readonly HashSet<string> Years =
        Set("year years yr period time jahr jahre periodo año année anno jaar zeit");

    private static readonly HashSet<string> Counts = Set(
        "cases count counts deaths events controls population pop persons pyears pyrs py n number value total "
        + "anzahl wert fälle gestorbene bevölkerung casos defunciones población décès");

    private static readonly HashSet<string> Figures = Set(
        "rate rates ratio percent mean median adjusted standardised standardized specific error interval limit ci se asr tasa");

    private static readonly HashSet<string> Codes = Set("code codes icd icd9 icd10 icdo fips zip postcode ags schlüssel");
    private static readonly HashSet<string> OtherLabels =
        Set("id sex gender geschlecht sexo sexe month week decile quintile stratum");
    private static readonly HashSet<string> Identifiers = Set("id patientid personid tumourid tumorid caseid subjectid recordid");
    private static readonly HashSet<string> IdentifiedThings = Set("patient person tumour tumor case subject record");

    private static readonly HashSet<string> Sexes = Set(
        "m f w male males female females men women männlich weiblich männer frauen "
        + "hombres mujeres hommes femmes maschi femmine");

    private static readonly HashSet<string> BothSexes = Set("t b p persons people personen");

    public static bool NamesAge(string name) =>
        Has(name, Ages) && !NamesFigure(name) && !NamesCode(name) && !TotalWords.IsTotal(name);

    public static bool NamesYear(string name) => Has(name, Years) && !Has(name, Ages) && !NamesCount(name) && !NamesFigure(name);

    public static bool NamesCount(string name) =>
        (Has(name, Counts) || name.Contains("person_years") || Sexes.Contains(name))
        && !NamesFigure(name) && !NamesCode(name) && !Has(name, OtherLabels) && !NamesRecord(name);

    /// <summary>A number that is worked out from counts, and does not add up.</summary>
    public static bool NamesFigure(string name) => Has(name, Figures);

    public static bool NamesCode(string name) => Has(name, Codes);

    /// <summary>Whether the column tells rows apart, even if it holds numbers.</summary>
    public static bool NamesLabel(string name) =>
        !NamesCount(name)
            && (NamesAge(name) || NamesYear(name) || NamesCode(name) || Has(name, OtherLabels) || NamesRecord(name));

    /// <summary>Whether the column identifies a person or a case, which makes the table a listing.</summary>
    public static bool NamesRecord(string name) =>
        Identifiers.Contains(name)
            || (name.Split('_') is [.., var thing, "id" or "no" or "number"] && IdentifiedThings.Contains(thing));

    public static bool IsSex(string label) => Sexes.Contains(Bare(label));

    /// <summary>Words that mean a total only among the sexes: T may also be a stage, and "persons" a unit.</summary>
    public static bool IsBothSexes(string label) => BothSexes.Contains(Bare(label)) || TotalWords.IsTotal(label);

    public static bool AreSexes(IReadOnlyCollection<string> labels) =>
        labels.Any(IsSex)
            && labels.All(label => IsSex(label) || IsBothSexes(label) || Bare(label) is "" or "u" or "unk" or "unknown");

    private static string Bare(string label) => CellText.Name(TotalWords.WithoutCode(TotalWords.WithoutRemark(label)));

    private static bool Has(string name, HashSet<string> words) => name.Split('_').Any(words.Contains);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
