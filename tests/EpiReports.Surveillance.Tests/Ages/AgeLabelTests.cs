using EpiReports.Surveillance.Ages;

namespace EpiReports.Surveillance.Tests.Ages;

public class AgeLabelTests
{
    [Theory]
    [InlineData(0, 5, "0-4|0–4 years|00-04|0 to 4|Y0-4|Y0T4|Y_LT5|age_0_4|De 0 a 4 años|0 à 4 ans")]
    [InlineData(0, 5, "[0,5)|<=4|under 5|4 and under|Y_LT5: Less than 5 years|0-4 [note 1]")]
    [InlineData(0, 1, "<1|< 1 year|Y_LT1|unter 1 Jahr|Less than 1 year|Menores de 1 año|00 years|Moins d'1 an")]
    [InlineData(1, 2, "Y1|1 year|1-Jährige|Aged 1|1-year-olds")]
    [InlineData(15, 20, "15 bis unter 20 Jahre|15 to <20|15-19 years |(14,19]|Aged 15 to 19|15 - 19")]
    [InlineData(85, null, "85+|85 and over|Y_GE85|85 Jahre und mehr|85+ years|85 years or over|≥85|>84|85 y más años")]
    [InlineData(85, null, "85-|85-999|[85,Inf)|85 ans et plus|85plus|85 & over|85 and up|ab 85|85 Jahre und älter")]
    public void Spellings_of_a_band_agree(int from, int? to, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(new AgeLabel(AgeKind.Band, new AgeBand(from, to)), Parse(text)));

    [Theory]
    [InlineData("42", 42)]
    [InlineData("042", 42)]
    [InlineData("42.9", 42)]
    [InlineData("125", 125)]
    public void A_bare_number_lies_in_its_whole_year(string text, int age) =>
        Assert.Equal(new AgeLabel(AgeKind.Number, AgeBand.SingleYear(age)), Parse(text));

    [Theory]
    [InlineData(AgeKind.Unknown, "|UNK|Not Stated|Alter unbekannt|Unknown|NS")]
    [InlineData(AgeKind.Total, "TOTAL|All ages|Insgesamt|Todas las edades")]
    [InlineData(AgeKind.Remainder, "Y_OPEN|Open-ended age class")]
    public void Some_labels_have_no_band(AgeKind kind, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(new AgeLabel(kind), Parse(text)));

    [Theory]
    [InlineData("a spreadsheet", "05-Sep|Oct-14|5. Sep|Okt 14|2024-09-05|09/05/2024|1-Apr")]
    [InlineData("above 125", "126|999|130-134|45540")]
    [InlineData("negative", "-1")]
    [InlineData("ends before", "9-5|<0")]
    [InlineData("neither a number nor a band", "adults|0-27 days|1-2-3-4|age")]
    public void What_is_no_age_is_refused_with_the_cause(string cause, string spellings) =>
        Assert.All(
            spellings.Split('|'), text => Assert.Contains(cause, Assert.Throws<BadInputException>(() => Parse(text)).Problem));

    [Fact]
    public void Any_text_gives_a_sound_band_or_a_problem()
    {
        string[] pieces =
            ["0", "5", "85", "99999999999", "-", "–", "+", "<", ">=", " ", "Y_", "bis", "[", ")", ",", ".", "٣", "\0", "Sep"];
        var random = new Random(9);
        for (int i = 0; i < 20_000; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(7)));
            bool read = AgeLabel.TryParse(text, out AgeLabel label, out string problem);

            Assert.Equal(read, problem.Length == 0);
            Assert.True(
                !label.HasBand || (label.Band.From is >= 0 and <= AgeBand.OldestAge && label.Band.End > label.Band.From), text);
        }
    }

    private static AgeLabel Parse(string text) => AgeLabel.Parse(text, "ages.csv:2");
}
