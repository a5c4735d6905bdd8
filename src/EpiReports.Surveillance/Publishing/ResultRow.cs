namespace EpiReports.Surveillance.Publishing;

/// <summary>What a result is about. An empty or null key means all together.</summary>
public readonly record struct ResultKey(
    string Outcome = "",
    string Group = "",
    string Sex = "",
    int? Year = null,
    string Stratum = "")
{
    public ResultKey()
        : this("")
    {
    }
}

/// <summary>The notes that a shown result may carry.</summary>
[Flags]
public enum Marks
{
    None = 0,

    /// <summary>It rests on fewer cases than <c>unreliable_below</c>.</summary>
    Unreliable = 1,

    /// <summary>It includes years after <c>complete_through</c>.</summary>
    Provisional = 2,

    /// <summary>Observed and expected differ by more than chance explains, given the number of comparisons.</summary>
    Review = 4,
}

/// <summary>One line of results.csv: a count, an estimate or a test.</summary>
public readonly struct ResultRow
{
    internal ResultRow(ResultKey key, string measure, string method, Figure figure, Marks marks = Marks.None)
    {
        Key = key;
        Measure = measure;
        Method = method;
        Figure = figure;
        Marks = figure.IsHidden ? Marks.None : marks;
    }

    internal ResultRow(ResultKey key, string measure, string method, TestFigure test, Marks marks = Marks.None)
        : this(key, measure, method, test.IsHidden ? default : new Figure(null, null, null, test.Reason), marks)
    {
        Test = test;
    }

    public ResultKey Key { get; }

    public string Measure { get; }

    /// <summary>Empty for a count.</summary>
    public string Method { get; }

    /// <summary>The count or estimate. In a test's row it has no numbers.</summary>
    public Figure Figure { get; }

    /// <summary>Null unless the row is a test.</summary>
    public TestFigure? Test { get; }

    public bool IsHidden => Figure.IsHidden;

    /// <summary>None if the row is hidden.</summary>
    public Marks Marks { get; }
}
