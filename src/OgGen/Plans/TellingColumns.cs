namespace OgGen.Plans;

/// <summary>
/// Finds the columns whose shape makes much difference to a plan. That depends on the other columns, so it is tried on a few
/// tiles, ever further apart. A column that has once mattered always does.
/// </summary>
internal sealed class TellingColumns
{
    private const int LeastSaving = 16;
    private const int MostLessons = 8;

    private int lessons;

    // The runs that are to pass before the next lesson.
    private int wait = 32;

    /// <param name="length">That of a shape.</param>
    /// <param name="areAll">Whether every column matters, since there is little work beside them.</param>
    public TellingColumns(int length, bool areAll)
    {
        Mask = new byte[length];
        Array.Fill(Mask, areAll ? byte.MaxValue : default);
        lessons = areAll ? MostLessons : 0;
    }

    /// <summary>All bits set for each column that matters.</summary>
    public byte[] Mask { get; }

    /// <summary>Counts some runs, and says whether to learn from the tile in hand.</summary>
    public bool IsDue(int uses)
    {
        if (lessons >= MostLessons || (wait -= uses) > 0)
        {
            return false;
        }

        wait = 64 << ++lessons;
        return true;
    }

    /// <summary>Tries each column of one shape as it is in the general shape.</summary>
    public void Learn(Planner planner, PlanTerms terms, ReadOnlySpan<byte> shape, byte[] general)
    {
        var trial = shape.ToArray();
        var cost = planner.CostOf(terms, trial);
        for (var column = 0; column < trial.Length; column++)
        {
            if (Mask[column] == 0 && shape[column] != general[column])
            {
                trial[column] = general[column];
                Mask[column] = planner.CostOf(terms, trial) - cost >= LeastSaving ? byte.MaxValue : default;
                trial[column] = shape[column];
            }
        }
    }
}
