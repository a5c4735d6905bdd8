namespace EpiReports.Surveillance.Registry;

/// <summary>Why cases or person-years are not in a registry's main tables. The first reason that applies counts.</summary>
internal enum LeftOut
{
    /// <summary>The outcome, group, sex or year is null.</summary>
    UnknownKey,
    WrongSex,
    UnknownAge,
    OutsideAges,
    OutsideYears,
}
