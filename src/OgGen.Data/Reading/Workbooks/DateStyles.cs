using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OgGen.Data;

/// <summary>Tells dates and times from numbers. A workbook stores both as numbers, and only a cell's style differs.</summary>
internal sealed partial class DateStyles
{
    private const double LastDay = 2_957_003;
    private const int DaysFrom1900To1904 = 1462;

    private readonly bool[] isDate;
    private readonly bool from1904;

    public DateStyles(XElement? styles, bool from1904)
    {
        this.from1904 = from1904;
        var own = WorkbookParts.Named(WorkbookParts.Named(styles, "numFmts").FirstOrDefault(), "numFmt")
            .ToLookup(format => (int?)format.Attribute("numFmtId"), format => (string?)format.Attribute("formatCode") ?? "");
        isDate =
        [
            .. from style in WorkbookParts.Named(WorkbookParts.Named(styles, "cellXfs").FirstOrDefault(), "xf")
               let id = (int?)style.Attribute("numFmtId")
               select own.Contains(id)
                   ? Literals().Replace(own[id].First(), "").ToUpperInvariant().Any(c => c is 'Y' or 'M' or 'D' or 'H' or 'S')
                   : id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58),
        ];
    }

    public bool IsDate(int style) => style < isDate.Length && isDate[style];

    /// <summary>A date or time as ISO 8601 writes it.</summary>
    public string Text(double days) => days is >= 0 and <= LastDay
        ? DateTime.FromOADate(days + (from1904 ? DaysFrom1900To1904 : 0)).ToString(
            days < 1 ? "HH:mm:ss" : double.IsInteger(days) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        : "(a date)";

    // Quoted and escaped text, padding, and colours, currencies and conditions in brackets.
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]]*\]
        """)]
    private static partial Regex Literals();
}
