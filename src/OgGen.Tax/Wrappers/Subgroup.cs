using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>The filing units that meet some conditions. In a comparison, the baseline's values decide.</summary>
public sealed class Subgroup
{
    private Subgroup(Selection general) => General = general;

    internal Selection General { get; }

    /// <summary>The units whose value of a variable passes a test.</summary>
    public static Subgroup Where(Column variable, Func<double, bool> test) => new(Selection.Where(variable, test));

    /// <summary>The units with a filing status.</summary>
    public static Subgroup Of(FilingStatus status) => Where(Records.Columns.FilingStatus, value => value == (int)status);

    /// <summary>
    /// Reads a condition such as <c>age_head&gt;=65</c>: a variable, one of <c>= != &lt; &lt;= &gt; &gt;=</c>, and a number.
    /// </summary>
    /// <exception cref="InputException">The text is not such a condition.</exception>
    public static Subgroup Parse(string condition) => new(Selection.Parse(UnitedStates.Model, condition));

    /// <summary>The units that are in this subgroup and in another.</summary>
    public Subgroup And(Subgroup other) => new(General.And(other.General));
}
