namespace EpiReports.Surveillance.Registry;

/// <summary>Why cases or person-years are not in a registry's main tables. The first reason that applies is the one counted.</summary>
internal enum LeftOut
{
    /// <summary>The outcome, group, sex or year is null.</summary>
    UnknownKey,
    WrongSex,
    UnknownAge,
    OutsideAges,
    OutsideYears,
}
