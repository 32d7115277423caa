namespace OgGen.Generators.Model;

/// <summary>What a kernel of a calc function gives.</summary>
internal enum KernelKind
{
    Results,

    /// <summary>Results and their slopes, as columns change. It has less to do than one whose parameters change too.</summary>
    ColumnDerivative,

    /// <summary>Results and their slopes, as columns and parameters change.</summary>
    Derivative,
}
