using System.Runtime.CompilerServices;
using OgGen.Cluster;

[assembly: TypeForwardedTo(typeof(ClusterCredentials))]
