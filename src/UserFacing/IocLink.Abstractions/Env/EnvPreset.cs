namespace IocLink;

/// <summary>A platform that sets variables of its own.</summary>
public enum EnvPreset
{
    /// <summary>Vercel. Read at build time.</summary>
    Vercel,

    /// <summary>Netlify. Read at build time.</summary>
    Netlify,

    /// <summary>Railway. Read when the program starts.</summary>
    Railway,

    /// <summary>Render. Read when the program starts.</summary>
    Render,

    /// <summary>Fly.io. Read when the program starts.</summary>
    Fly,

    /// <summary>Coolify. Read when the program starts.</summary>
    Coolify,

    /// <summary>Neon's Vercel integration. Read when the program starts.</summary>
    NeonVercel,

    /// <summary>Supabase's Vercel integration. Read when the program starts.</summary>
    SupabaseVercel,

    /// <summary>Upstash Redis. Read when the program starts.</summary>
    UpstashRedis,

    /// <summary>UploadThing. Read when the program starts.</summary>
    UploadThing,

    /// <summary>GitHub Actions. Read at build time.</summary>
    GitHubActions,

    /// <summary>Azure Pipelines. Read at build time.</summary>
    AzurePipelines,

    /// <summary>GitLab CI. Read at build time.</summary>
    GitLabCI,

    /// <summary>Azure App Service. Read when the program starts.</summary>
    AzureAppService,

    /// <summary>Azure Container Apps. Read when the program starts.</summary>
    AzureContainerApps,

    /// <summary>AWS Lambda. Read when the program starts.</summary>
    AwsLambda,

    /// <summary>Google Cloud Run. Read when the program starts.</summary>
    GoogleCloudRun,

    /// <summary>Heroku. Read when the program starts.</summary>
    Heroku,

    /// <summary>Kubernetes. Read when the program starts.</summary>
    Kubernetes,
}
