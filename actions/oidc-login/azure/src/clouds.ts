export interface Cloud {
  /** As az knows it. */
  name: string;
  terraformName: string;
  authority: string;
  resourceManager: string;
  audience: string;
}

export const CLOUDS = {
  azurecloud: {
    name: 'AzureCloud',
    terraformName: 'public',
    authority: 'https://login.microsoftonline.com',
    resourceManager: 'https://management.azure.com',
    audience: 'api://AzureADTokenExchange',
  },
  azureusgovernment: {
    name: 'AzureUSGovernment',
    terraformName: 'usgovernment',
    authority: 'https://login.microsoftonline.us',
    resourceManager: 'https://management.usgovcloudapi.net',
    audience: 'api://AzureADTokenExchangeUSGov',
  },
  azurechinacloud: {
    name: 'AzureChinaCloud',
    terraformName: 'china',
    authority: 'https://login.chinacloudapi.cn',
    resourceManager: 'https://management.chinacloudapi.cn',
    audience: 'api://AzureADTokenExchangeChina',
  },
} satisfies Record<string, Cloud>;
