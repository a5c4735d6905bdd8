using EpiReports.Files.Definitions;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Strata;

/// <summary>Refuses a request that a file of counts cannot answer, so that a slip never gives an empty result.</summary>
public static class RequestChecks
{
    /// <exception cref="BadInputException">A measure, method or level is unknown, or the file lacks what it needs.</exception>
    public static void Check(this StrataFile file, CatalogueRequest request)
    {
        var catalogue = new MethodCatalogue(file.Design, request);
        foreach (string measure in request.Measures ?? [])
        {
            CheckMeasure(measure, file, catalogue);
        }

        foreach (string method in request.Methods ?? [])
        {
            if (!catalogue.HasMethod(method))
            {
                throw UnknownMethod(method, file.Design, request.Measures);
            }
        }

        if (request.JointLevels.Count > 0)
        {
            CheckJointLevels(request.JointLevels, file);
        }
    }

    private static void CheckMeasure(string measure, StrataFile file, MethodCatalogue catalogue)
    {
        if (!catalogue.HasMeasure(measure) && MethodCatalogue.IdsOf(file.Design) is var ids && !ids.Contains(measure))
        {
            string advice = Spelling.Advice(measure, [.. ids.Select(known => known.Key)]);
            throw new BadInputException("--measure", $"This design has no measure {CellText.Quoted(measure)}. {advice}");
        }

        if (file.Analyses.All(analysis => catalogue.Lack(measure, analysis.Table) is not null))
        {
            string lack = catalogue.Lack(measure, file.Analyses.First().Table)!;
            throw new BadInputException("--measure", $"{measure} needs {lack}. Add that to the file, or leave the measure out.");
        }
    }

    private static BadInputException UnknownMethod(string method, Design design, IReadOnlyCollection<string>? measures)
    {
        var chosen = MethodCatalogue.IdsOf(design).Where(ids => measures?.Contains(ids.Key) != false);
        string[] known = [.. chosen.SelectMany(ids => ids).Distinct()];
        string whose = measures is null ? "This design has" : "The chosen measures have";
        return new BadInputException(
            "--method", $"{whose} no method {CellText.Quoted(method)}. {Spelling.Advice(method, known)}");
    }

    private static void CheckJointLevels(IReadOnlyCollection<string> levels, StrataFile file)
    {
        if (file.Design == Design.Registry)
        {
            throw new BadInputException(
                "--levels", "A registry's groups are not pooled. Leave it out, or give --design person-time.");
        }

        if (levels.Count < 2 || levels.Distinct().Count() < levels.Count)
        {
            throw new BadInputException("--levels", "Give two or more different levels, with commas between.");
        }

        foreach (Analysis analysis in file.Analyses)
        {
            if (levels.FirstOrDefault(level => analysis.Table.IndexOf(level) < 1) is { } wrong)
            {
                string where = analysis.Key.Count == 0 ? "" : $" of {CellText.Quoted(string.Join(", ", analysis.Key))}";
                string others =
                    string.Join(", ", analysis.Table.Levels.Skip(1).Take(10).Select(level => CellText.Quoted(level!)));
                throw new BadInputException(
                    "--levels", $"{CellText.Quoted(wrong)} is not an exposed level{where}. Choose among: {others}.");
            }
        }
    }
}
