using OgGen.Data;

namespace OgGen.Commands.Scores;

/// <summary>A score as a file: its years as a table, or all its tables as a workbook.</summary>
internal static class ScoreFile
{
    public static void Write(
        OutputFile file, string path, Estimate score, IReadOnlyList<Provision> provisions, CancellationToken cancellation)
    {
        if (TableWriter.FormatOf(path) is var format && format == TableFormat.Workbook)
        {
            WorkbookFile.WriteTo(file.Stream, Sheets(score, provisions), cancellation);
        }
        else
        {
            using var writer = new TableWriter(file.Stream, format);
            writer.Write(score.YearTable(), cancellation);
            writer.Complete();
        }

        file.Commit();
    }

    private static IEnumerable<(string, Table)> Sheets(Estimate score, IReadOnlyList<Provision> provisions)
    {
        yield return ("Years", score.YearTable());
        if (provisions.Count > 0)
        {
            yield return ("Provisions", score.StageTable([.. provisions.Select(provision => provision.Title)]));
        }

        if (score.Deciles.Count > 0)
        {
            yield return ("Deciles", score.DecileTable());
        }

        yield return ("Notes", new(new TableColumn(
            "note", [.. ScoreText.Notes(score)])
        { Label = "Notes" })
        { Title = score.Model.Title });
    }
}
