using BenchmarkDotNet.Running;
using OgGen.Benchmarks.Comparing;

if (args is ["compare", .. var rest])
{
    return Comparison.Run(rest);
}

if (args is [ParameterTargets.FirstUseArgument])
{
    return ParameterTargets.PrintFirstUse();
}

BenchmarkSwitcher.FromAssembly(typeof(Comparison).Assembly).Run(args);
return 0;
