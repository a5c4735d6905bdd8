namespace EpiReports.Service.Web.Reports;

internal static class TypedDate
{
    /// <summary>Only the ISO form, since 03/04/2025 is two different days. Null for an empty field.</summary>
    public static DateOnly? Read(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        return DateOnly.TryParseExact(text.Trim(), "yyyy-MM-dd", out DateOnly date)
            ? date
            : throw RefusalException.BadRequest("Write the date as year-month-day, like 2025-12-31.");
    }
}
