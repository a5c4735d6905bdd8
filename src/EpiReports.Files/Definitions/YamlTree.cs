using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace EpiReports.Files.Definitions;

/// <summary>Builds values from the YAML parser's events, within limits that keep a hostile file cheap to refuse.</summary>
internal sealed class YamlTree
{
    private const int DeepestNesting = 10;
    private const int MostAliases = 100;

    private readonly string file;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, YamlValue> anchors = [];
    private int aliases;

    private YamlTree(string file, string text)
    {
        this.file = file;
        parser = new Parser(new StringReader(text));
    }

    public static YamlValue Parse(string file, string text)
    {
        var tree = new YamlTree(file, text);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException fault)
        {
            throw NotYaml(file, text, fault.Start.Line, fault.Message, fault);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The parser's own checks miss a few faults, such as a bracket that is never closed.
            throw NotYaml(file, text, tree.parser.Current?.End.Line ?? 1, "Something that opens here is not closed.", fault);
        }
    }

    private static BadInputException NotYaml(string file, string text, long line, string cause, Exception fault)
    {
        // The parser blames a tab on the line where the enclosing map starts.
        int tabbed = Array.FindIndex(text.Split('\n'), candidate => candidate.TrimStart(' ').StartsWith('\t'));
        if (tabbed >= 0 && cause.Contains(" tab", StringComparison.Ordinal))
        {
            return new BadInputException($"{file}:{tabbed + 1}", "This is not valid YAML. Indent with spaces, not tabs.", fault);
        }

        const string Cure =
            "Check the indentation, and put quotes around a value that holds ': ' or starts with a sign such as *.";
        string problem = $"This is not valid YAML. {CellText.Printable(cause).TrimEnd('.')}. {Cure}";
        return new BadInputException($"{file}:{line}", problem, fault);
    }

    private YamlValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new BadInputException(file, "The definition is empty. It needs title, design and queries.");
        }

        YamlValue root = ReadValue(path: "", keyPlace: null, depth: 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var second))
        {
            if (!parser.TryConsume<Scalar>(out var content) || content.Value != "")
            {
                throw new BadInputException(
                    PlaceOf(second), "A second document starts here. Give each report a file of its own.");
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlValue ReadValue(string path, string? keyPlace, int depth)
    {
        ParsingEvent start = parser.Consume<ParsingEvent>();
        var value = new YamlValue(path, keyPlace ?? PlaceOf(start));
        if (depth > DeepestNesting)
        {
            throw new BadInputException(
                PlaceOf(start), $"Lists and maps are nested more than {DeepestNesting} deep. Check the brackets.");
        }

        value = start switch
        {
            AnchorAlias alias => Resolve(alias) with { Path = path, Place = value.Place },
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => value,
            Scalar scalar => value with { Scalar = scalar.Value },
            SequenceStart => value with { Items = ReadItems(path, depth + 1) },
            _ => value with { Entries = ReadEntries(path, depth + 1) },
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = value;
        }

        return value;
    }

    private YamlValue Resolve(AnchorAlias alias)
    {
        if (++aliases > MostAliases)
        {
            throw new BadInputException(PlaceOf(alias), $"There are more than {MostAliases} aliases. Write the values out.");
        }

        return anchors.GetValueOrDefault(alias.Value) ?? throw new BadInputException(
            PlaceOf(alias), "In YAML a * refers to an earlier anchor, and there is none. Put quotes around the value.");
    }

    private List<YamlValue> ReadItems(string path, int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadValue(path, keyPlace: null, depth));
        }

        return items;
    }

    private OrderedDictionary<string, YamlValue> ReadEntries(string path, int depth)
    {
        var entries = new OrderedDictionary<string, YamlValue>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            YamlValue key = ReadValue(path, keyPlace: null, depth);
            string name = key.Scalar
                ?? throw new BadInputException(key.Place, "A key must be a name. Check the colons and brackets.");
            if (!entries.TryAdd(name, ReadValue(path == "" ? name : $"{path}.{name}", key.Place, depth)))
            {
                throw new BadInputException(
                    key.Place, $"{CellText.Quoted(name)} is already given at {entries[name].Place}. Keep one.");
            }
        }

        return entries;
    }

    private string PlaceOf(ParsingEvent at) => $"{file}:{at.Start.Line}";
}
