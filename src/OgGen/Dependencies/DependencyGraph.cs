namespace OgGen;

/// <summary>What one result of a calc function is made from, on any path through its rules.</summary>
/// <param name="Column">The result.</param>
/// <param name="Rules">The calc functions that set it, such as <c>Payroll.WageTax</c>, in order.</param>
/// <param name="Columns">The inputs and other results that those rules work it out from.</param>
/// <param name="Parameters">The parameters that they use for it, by their names in files.</param>
/// <param name="ChosenBy">The columns by which another rule chooses between several calculations of it.</param>
public sealed record ResultDefinition(
    Column Column,
    IReadOnlyList<string> Rules,
    IReadOnlyList<Column> Columns,
    IReadOnlyList<string> Parameters,
    IReadOnlyList<Column> ChosenBy);

/// <summary>
/// What feeds each result of a calc function. A model that works something out twice and chooses has cycles in it.
/// </summary>
/// <param name="definitions">One for each result.</param>
public sealed class DependencyGraph(IReadOnlyList<ResultDefinition> definitions)
{
    private readonly Dictionary<Column, ResultDefinition> byColumn = definitions.ToDictionary(definition => definition.Column);

    /// <summary>The results, in the order in which they get their final values.</summary>
    public IReadOnlyList<ResultDefinition> Definitions => definitions;

    /// <summary>How a column is calculated, or null if it is not.</summary>
    public ResultDefinition? Find(Column column) => byColumn.GetValueOrDefault(column);
}
